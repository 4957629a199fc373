import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { randomFrom } from '../support/random-gui.js';

const { open } = useBrowser();

function randomRow(seed) {
  const random = randomFrom(seed);
  const kind = random.pick(['HBox', 'VBox', 'Box', 'Box', 'Flow', 'Flow']);
  const hasRows = kind === 'Box' || kind === 'Flow';
  const items = Array.from({ length: 1 + random.int(kind === 'Flow' ? 14 : 6) }, () => ({
    fontSize: random.pick([null, 10, 14, 19, 26]),
    width: 20 + random.int(50),
    height: 32 + random.int(20),
    top: random.int(9),
  }));
  return {
    kind,
    items,
    length: (kind === 'Flow' ? 150 : 520) + random.int(200),
    justify: random.pick(['start', 'center', 'end', 'between', 'around', 'evenly']),
    columnGap: random.int(15),
    rowGap: random.int(15),
    alignBaselines: hasRows && random.chance(0.6),
  };
}

/** Runs in the page. Gives each row's rectangles as Gesso and as CSS lay them out. */
async function layOutBothWays(rows) {
  document.fonts.add(await new FontFace('Mono', 'url(/mono.ttf)').load());
  const gui = new Gesso.Gui(canvas, { theme: null, overflow: 'clip' });
  return rows.map(({ kind, items, length, justify, columnGap, rowGap, alignBaselines }) => {
    const isColumn = kind === 'VBox';
    const gaps =
      kind === 'HBox' || isColumn
        ? { cellPadding: isColumn ? rowGap : columnGap }
        : { columnGap, rowGap, alignBaselines };
    const size = isColumn ? [0, length] : [length, 0];
    gui.clear();
    const box = gui.add(
      new Gesso[kind]({
        justify,
        ...gaps,
        alignment: 'top left',
        cellAlignment: 'top left',
        sizeHint: size,
        maxSize: [size[0] || null, null],
      }),
    );
    const flex = document.body.appendChild(document.createElement('div'));
    const content = ['start', 'center', 'end'].includes(justify) ? justify : `space-${justify}`;
    flex.style.cssText = `position: absolute; left: 0; top: 0; display: flex; gap: ${rowGap}px ${columnGap}px;
      flex-flow: ${isColumn ? 'column' : 'row'} ${kind === 'Flow' ? 'wrap' : 'nowrap'}; justify-content: ${content};
      align-items: ${alignBaselines ? 'baseline' : 'start'}; ${isColumn ? 'height' : 'width'}: ${length}px`;
    for (const { fontSize, width, height, top } of items) {
      const options = { sizeHint: [width, height], padding: { top } };
      box.add(
        fontSize ? new Gesso.Label('x', { fontName: 'Mono', fontSize, ...options }) : new Gesso.Widget(options),
        0,
      );
      const element = flex.appendChild(document.createElement('div'));
      element.style.cssText = `flex: none; width: ${width}px; height: ${height}px; margin-top: ${top}px; font: ${fontSize ?? 10}px Mono`;
      element.textContent = fontSize ? 'x' : '';
    }
    const corners = ({ x, y, width, height }) => [x, y, x + width, y + height];
    const css = [...flex.children].flatMap((element) => corners(element.getBoundingClientRect()));
    flex.remove();
    return { ours: box.children.flatMap(({ rect }) => corners(rect)), css };
  });
}

test("justify, gaps and baselines agree with Chromium's flexbox to a pixel, on 300 random rows", async () => {
  const rows = Array.from({ length: 300 }, (_, seed) => randomRow(seed));
  const page = await open('<canvas width="800" height="800"></canvas>');
  const results = await page.evaluate(layOutBothWays, rows);
  results.forEach(({ ours, css }, seed) => {
    expect(ours).toHaveLength(4 * rows[seed].items.length);
    const largest = Math.max(...ours.map((edge, index) => Math.abs(edge - css[index])));
    expect(largest, `seed ${seed}: ${JSON.stringify({ row: rows[seed], ours, css })}`).toBeLessThanOrEqual(1);
  });
});

test('on a phone, the pointer is coarse from the start, and two real fingers zoom a pane and not the page', async () => {
  const start = () => {
    const gui = new Gesso.Gui(canvas);
    window.pane = gui.add(new Gesso.ZoomPane({ when: [{ pointer: 'coarse', styles: { maxZoom: 7 } }] }));
    window.pane.add(new Gesso.Widget({ sizeHint: [2000, 2000] }));
  };
  const page = await open(
    '<meta name="viewport" content="width=device-width"><canvas width="390" height="600"></canvas>',
    start,
    {
      viewport: { width: 390, height: 700 },
      hasTouch: true,
      isMobile: true,
    },
  );
  expect(await page.evaluate(() => window.pane.maxZoom)).toBe(7);
  const session = await page.context().newCDPSession(page);
  const touch = (type, spread) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: spread ? [-1, 1].map((side, id) => ({ x: 195 + side * spread, y: 300, id })) : [],
    });
  await touch('touchStart', 40);
  for (const spread of [60, 90, 120]) await touch('touchMove', spread);
  await touch('touchEnd');
  await expect.poll(() => page.evaluate(() => window.pane.zoom)).toBeCloseTo(3, 1);
  expect(await page.evaluate(() => window.visualViewport.scale)).toBe(1);
});
