import { createServer } from 'node:http';
import { AssetStore } from 'gesso-gui';
import { expect, onTestFinished, test } from 'vitest';

const FILE = Buffer.from(Array.from({ length: 3000 }, (_, at) => (at * 7) % 251));

/** Answers each request by the next of `answers`, and all later ones by the last. */
async function serve(answers, options) {
  const ranges = [];
  let closed = 0;
  const progress = new EventTarget();
  const server = createServer((request, response) => {
    const answer = answers[Math.min(ranges.length, answers.length - 1)];
    ranges.push(request.headers.range ?? 'all');
    response.on('close', () => closed++);
    answer(request, response, progress);
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  onTestFinished(() => (server.closeAllConnections(), server.close()));
  const assets = new AssetStore({ paths: `http://127.0.0.1:${server.address().port}`, retryDelay: 1, ...options });
  const fractions = [];
  async function load(signal) {
    const onProgress = ({ fraction }) => (fractions.push(fraction), progress.dispatchEvent(new Event('read')));
    await assets.preload(['file.bin'], { onProgress, signal });
    return Buffer.from(await assets.loadBytes('file.bin'));
  }
  return { load, ranges, fractions, closed: () => closed };
}

/** With `cut`, it sends that many bytes, and drops the connection once they have been read, or with `stalls` never. */
const send =
  ({ cut, stalls, resumes = true, file = FILE, etag = '"1"' } = {}) =>
  (request, response, progress) => {
    const start = Number((resumes && /\d+/.exec(request.headers.range)?.[0]) || 0);
    const range = start ? { 'content-range': `bytes ${start}-${file.length - 1}/${file.length}` } : {};
    response.writeHead(start ? 206 : 200, { etag, 'content-length': file.length - start, ...range });
    if (!cut || start + cut >= file.length) return response.end(file.subarray(start));
    response.write(file.subarray(start, start + cut));
    if (!stalls) progress.addEventListener('read', () => response.destroy(), { once: true });
  };
const status = (code) => (_, response) => response.writeHead(code).end();
const silence = () => {};

test('a download resumes by Range, for as long as each try gets further', async () => {
  const { load, ranges, fractions } = await serve([send({ cut: 750 })], { retries: 1 });
  expect(await load()).toEqual(FILE);
  expect(ranges).toEqual(['all', 'bytes=750-', 'bytes=1500-', 'bytes=2250-']);
  expect([...new Set(fractions)]).toEqual([0.25, 0.5, 0.75, 1]);
});

test('it starts again where the server ignores Range', async () => {
  const { load } = await serve([send({ cut: 750 }), send({ resumes: false })]);
  expect(await load()).toEqual(FILE);
});

test('it does not join the parts of two versions', async () => {
  const file = Buffer.from(FILE).reverse();
  const { load, ranges } = await serve([send({ cut: 750 }), send({ file, etag: '"2"' })]);
  expect([await load(), ranges]).toEqual([file, ['all', 'bytes=750-', 'all']]);
});

test('a server that is silent, stalls or is busy is tried again', async () => {
  const { load, ranges } = await serve([silence, status(503), send({ cut: 750, stalls: true }), send()], {
    timeout: 500,
  });
  expect([await load(), ranges.at(-1)]).toEqual([FILE, 'bytes=750-']);
});

test.each([
  [status(500), /file.bin: it could not be fetched in 3 tries: the server answered 500/, 3],
  [(_, response) => response.destroy(), /could not be fetched in 3 tries/, 3],
  [status(401), /the server answered 401/, 1],
  [status(404), /no such file/, 1],
  [(_, response) => response.writeHead(200, { 'content-length': 2 ** 27 }).write('x'), /limit of 64 MB/, 1],
])('it gives up with the cause, and can be asked again: %#', async (answer, message, tries) => {
  const { load, ranges } = await serve([...Array(tries).fill(answer), send()], { retries: 2 });
  await expect(load()).rejects.toThrow(message);
  expect(ranges).toHaveLength(tries);
  expect(await load()).toEqual(FILE);
});

test('a timeout is named', async () => {
  const { load } = await serve([silence], { timeout: 20, retries: 0 });
  await expect(load()).rejects.toThrow(/nothing arrived for 20 ms/);
});

test('aborting rejects the call and closes the connection', async () => {
  const { load, ranges, closed } = await serve([silence]);
  const controller = new AbortController();
  const loading = load(controller.signal);
  await expect.poll(() => ranges, { timeout: 10_000 }).toHaveLength(1);
  controller.abort();
  await expect(loading).rejects.toMatchObject({ name: 'AbortError' });
  await expect.poll(closed, { timeout: 10_000 }).toBe(1);
});

test("one caller's abort leaves the download to another", async () => {
  const { load, ranges } = await serve([send()]);
  const controller = new AbortController();
  const [aborted, kept] = [load(controller.signal), load()];
  controller.abort();
  await expect(aborted).rejects.toMatchObject({ name: 'AbortError' });
  expect([await kept, ranges]).toEqual([FILE, ['all']]);
});
