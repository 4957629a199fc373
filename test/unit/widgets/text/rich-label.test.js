import { escapeMarkup, Label, markup, RichLabel } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { claimOf, drawnText, errorsOf, FONT, RED, record, setup, stripes } from '../../../support/gui.js';

function show(text, options, width = 400) {
  const screen = setup(width, 200);
  screen.gui.frame(0);
  const label = screen.gui.add(new RichLabel(text, { fontName: FONT, alignment: 'top left', ...options }));
  const leftToRight = () => drawnText(screen).sort((a, b) => a.y - b.y || a.x - b.x);
  return {
    ...screen,
    label,
    leftToRight,
    shown: () =>
      leftToRight()
        .map((call) => call.text)
        .join('|'),
  };
}

test('tags nest, and equal the same spans', () => {
  const spans = [
    'a',
    { text: 'b', bold: true },
    { text: 'c', bold: true, color: 'red', fontSize: 24 },
    { text: 'd', italic: true, fontName: 'serif' },
  ];
  const tagged = show('a[b]b[color=red][size=24]c[/size][/color][/b][i][font=serif]d[/font][/i]');
  expect(tagged.label.spans).toEqual([{ text: 'a' }, ...spans.slice(1)]);
  expect(tagged.leftToRight()).toEqual(show(spans).leftToRight());
  expect(tagged.leftToRight().map(({ font }) => font.replace(/"/g, ''))).toEqual([
    `16px ${FONT}`,
    `bold 16px ${FONT}`,
    `bold 24px ${FONT}`,
    'italic 16px serif',
  ]);
  expect(new Set(tagged.leftToRight().map(({ y }) => y)).size).toBe(1);
});

test('with no tags it looks like a Label', () => {
  const plain = setup(90, 200);
  const label = plain.gui.add(
    new Label('one two three four', { fontName: FONT, wrap: true, underline: true, alignment: 'top left' }),
  );
  const rich = show(label.text, { wrap: true, underline: true }, 90);
  expect(claimOf(rich.label)).toEqual(claimOf(label));
  expect(Buffer.from(rich.pixels()).equals(Buffer.from(plain.pixels()))).toBe(true);
});

test('a change of style inside a word is no place to break', () => {
  const { label, leftToRight } = show('aaaa b[b]bbb[/b]', { wrap: 70 });
  const [first, second, third] = leftToRight();
  expect([first.text, second.y > first.y, third.y, label.plainText]).toEqual(['aaaa', true, second.y, 'aaaa bbbb']);
});

test('spans are in the right order where directions mix', () => {
  expect(show('אב [b]גד[/b] ab [b]cd[/b]').shown()).toBe('ab |cd| |גד|אב ');
  expect(show('ab [b]אב[/b] גד').shown()).toBe('ab | גד|אב');
});

test("a name's direction does not reorder its sentence", () => {
  expect(show(markup`${'דוד'} 30 gold!`).shown()).toBe('דוד| 30 gold!');
  expect(show(markup`${'\u2069\u202eevil'} has 30`).shown()).toMatch(/evil\| has 30$/);
  expect(show(markup`${'Ann'} באה`).shown()).toBe(' באה|Ann');
  expect(new RichLabel(markup`\\[[link=${'דוד'}]x[/link]`).spans[1].link).toBe('דוד');
});

test('an icon takes room in its line, and is scaled down to it', () => {
  const { label, leftToRight, pixel } = show('[icon=gem]x', { icons: { gem: stripes(180, 90, 'red') } });
  const height = show('x').label.claimedHeight;
  expect([pixel(35, 9), leftToRight()[0].x, label.claimedHeight]).toEqual([RED, 2 * height, height]);
});

test('an unknown icon is reported with the nearest name, and the text still shows', () => {
  const screen = setup();
  const { gui } = screen;
  const errors = errorsOf(gui);
  gui.add(new RichLabel('Take[icon=gen]', { icons: { gem: stripes(1, 1, 'red') } }));
  gui.frame();
  expect(errors[0].message).toMatch(/Did you mean "gem"/);
  expect(drawnText(screen)[0].text).toBe('Take');
});

test.each(['[b]x', '[/b]', '[link=quit]x[/link]', 'back\\', '\\[', ']', '${x}'])('the name %s stays text', (name) => {
  const wanted = [{ text: name, bold: true }];
  expect(new RichLabel(markup`[b]${name}[/b]`).spans).toEqual(wanted);
  expect(new RichLabel(`[b]${escapeMarkup(name)}[/b]`).spans).toEqual(wanted);
  expect(new RichLabel(markup`[link=${name}]x[/link]`).spans).toEqual([{ text: 'x', link: name }]);
  expect(show([name]).shown()).toBe(name);
});

test.each([
  ['[colour=red]x[/colour]', /at character 1, which is not a tag. Did you mean "color"/],
  ['[b]x', /leaves a tag open. End it with \[\/b\]/],
  ['[b][i]x[/b][/i]', /does not close the open tag. Write \[\/i\]/],
  ['[color=rad]x[/color]', /Did you mean "red"/],
  ['[size=big]x[/size]', /out of range/],
  ['1 [ 2', /starts no tag/],
])('%s is refused, and the text stays', (text, message) => {
  const { label } = show('before');
  expect(() => (label.text = text)).toThrow(message);
  expect(label.plainText).toBe('before');
});

describe('links', () => {
  function showLinks() {
    const links = [];
    const options = {
      wrap: 110,
      linkColor: '#0000ff',
      overLinkColor: '#ff0000',
      onLink: ({ link }) => links.push(link),
    };
    const screen = show('Go to [link=inn]the old inn[/link] or [link=sea]sail[/link]', options);
    const callOf = (text) => screen.leftToRight().find((call) => call.text.includes(text));
    return { ...screen, links, callOf, at: (text) => [callOf(text).x + 8, callOf(text).y - 4] };
  }

  test('one that wraps is clicked on either line, and the text beside it lets clicks through', () => {
    const { click, links, at, callOf } = showLinks();
    expect(callOf('inn').y).toBeGreaterThan(callOf('the').y);
    expect(['the', 'inn', 'Go', 'sail'].map((text) => click(at(text)))).toEqual([true, true, false, true]);
    expect(links).toEqual(['inn', 'inn', 'sea']);
  });

  test('they light up under the mouse, and work by keys', () => {
    const { move, type, links, at, pixels } = showLinks();
    const hasRed = () =>
      pixels().some((_, at, data) => at % 4 === 0 && RED.every((byte, step) => data[at + step] === byte));
    expect(hasRed()).toBe(false);
    move(at('sail'));
    expect(hasRed()).toBe(true);
    type('Tab', 'Enter', 'Tab', 'Enter');
    expect(links).toEqual(['inn', 'sea']);
  });
});

describe('the typewriter', () => {
  test('it shows whole clusters on the clock, in their final places, and then the GUI is idle', () => {
    const { gui, label, shown } = show('ae\u0301[b]cd[/b]', { revealSpeed: 10 });
    const log = record({ label }, ['reveal', 'revealEnd']);
    const claim = claimOf(label);
    expect([0, 100, 250, 300, 400].map((time) => (gui.frame(time), shown()))).toEqual([
      '',
      'a',
      'ae\u0301',
      'ae\u0301|c',
      'ae\u0301|cd',
    ]);
    expect([claimOf(label), label.isRevealing, gui.frame(900), log.length, log.at(-1)]).toEqual([
      claim,
      false,
      false,
      5,
      'label revealEnd',
    ]);
  });

  test('it can be skipped, starts again for new text, and hides links until they appear', () => {
    const { gui, label, shown, type } = show('go [link=a]on[/link]', { revealSpeed: 10 });
    type('Tab');
    expect(gui.focused === null).toBe(true);
    label.skipReveal();
    type('Tab');
    expect([gui.focused === null, shown()]).toEqual([false, 'go |on']);
    label.text = 'next';
    gui.frame(0);
    gui.frame(200);
    expect([shown(), label.isRevealing]).toEqual(['ne', true]);
  });
});
