// Loading from servers as people really set them up.
import { randomBytes } from 'node:crypto';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const { open, files } = useBrowser();
const ANY_ORIGIN = { 'access-control-allow-origin': '*' };

async function serve(answer) {
  const server = createServer(answer);
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  onTestFinished(() => (server.closeAllConnections(), server.close()));
  return `http://127.0.0.1:${server.address().port}`;
}

test.each([
  ['shows', { 'access-control-expose-headers': '*' }],
  ['hides', {}],
])('a broken download of a file stored with gzip recovers, from a server that %s its encoding', async (_, exposed) => {
  const text = randomBytes(100_000).toString('hex');
  const zipped = gzipSync(text);
  let answers = 0;
  const origin = await serve((request, response) => {
    const from = Number(/(\d+)-/.exec(request.headers.range)?.[1] ?? 0);
    const headers = { ...ANY_ORIGIN, ...exposed, 'content-encoding': 'gzip', 'cache-control': 'no-store' };
    const range = from && { 'content-range': `bytes ${from}-${zipped.length - 1}/${zipped.length}` };
    response.writeHead(from ? 206 : 200, { ...headers, ...range, 'content-length': zipped.length - from });
    if (++answers > 1) response.end(zipped.subarray(from));
    else response.write(zipped.subarray(0, 30_000), () => setTimeout(() => response.destroy(), 200));
  });
  const page = await open('');
  const load = async (paths) =>
    new TextDecoder().decode(await new Gesso.AssetStore({ paths, retryDelay: 1 }).loadBytes('level.txt'));
  expect((await page.evaluate(load, origin)) === text).toBe(true);
});

test("a variant's 404 with no CORS header counts as missing, and that of the plain file is an error", async () => {
  const origin = await serve(({ url }, response) =>
    url === '/a.txt' ? response.writeHead(200, ANY_ORIGIN).end('hi') : response.writeHead(404).end(),
  );
  const page = await open('');
  const load = async ([paths, name]) => {
    const assets = new Gesso.AssetStore({ paths, variants: { languages: ['de'] }, language: 'de', retryDelay: 1 });
    return (await assets.loadBytes(name)).length;
  };
  expect(await page.evaluate(load, [origin, 'a.txt'])).toBe(2);
  await expect(page.evaluate(load, [origin, 'b.txt'])).rejects.toThrow(/\/b\.txt: it could not be fetched/);
});

test("under default-src 'self', an SVG loads and the inspector has its looks", async () => {
  const served = {
    '/': ['text/html', '<link rel="icon" href="/a.svg"><canvas></canvas><script src="/gesso.js"></script>'],
    '/gesso.js': ['text/javascript', files.get('/gesso.js')],
    '/a.svg': ['image/svg+xml', '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="7"/>'],
  };
  const origin = await serve(({ url }, response) => {
    const [type, body] = served[url];
    response.writeHead(200, { 'content-type': type, 'content-security-policy': "default-src 'self'" }).end(body);
  });
  const page = await open('');
  await page.goto(origin);
  const seen = await page.evaluate(async () => {
    const blocked = [];
    addEventListener('securitypolicyviolation', ({ violatedDirective }) => blocked.push(violatedDirective));
    const { width } = await new Gesso.AssetStore().loadImage('/a.svg');
    Gesso.debug.inspect(new Gesso.Gui(document.querySelector('canvas')));
    await new Promise((done) => setTimeout(done, 200));
    const { shadowRoot } = [...document.querySelectorAll('*')].find((element) => element.shadowRoot);
    return { width, blocked, position: getComputedStyle(shadowRoot.querySelector('aside')).position };
  });
  expect(seen).toEqual({ width: 9, blocked: [], position: 'fixed' });
});
