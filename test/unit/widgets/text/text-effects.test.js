import { RichLabel, textEffects } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { play, reduceMotion } from '../../../support/controls.js';
import { drawnText } from '../../../support/gui.js';

function show(text, options) {
  const screen = play(320, 90);
  return { ...screen, label: screen.gui.add(new RichLabel(text, { effects: textEffects, fontSize: 20, ...options })) };
}
const isSame = (one, other) => one.join() === other.join();

describe('effects', () => {
  test.each(['wave', 'shake', 'rainbow'])('[%s] moves, and leaves nothing behind', (tag) => {
    const text = `Mind the [b][${tag}=3]jumping[/${tag}][/b] gap`;
    const { pixels, wait, gui } = show(text);
    const first = pixels();
    wait(330);
    const later = pixels();
    expect(isSame(first, later)).toBe(false);
    // A stroke outside the ink bounds would have been left by the partial repaints.
    gui.hide();
    gui.frame();
    gui.unhide();
    expect(isSame(later, pixels())).toBe(true);
  });

  test.each(['AVATAR office To', 'مرحبا بالعالم'])('an effect that does nothing changes no pixel of "%s"', (text) => {
    const still = show(`[still]${text}[/still]`, { effects: { still() {} } });
    expect(isSame(still.pixels(), show(text).pixels())).toBe(true);
  });

  test('Arabic moves by whole words, so that its letters stay joined', () => {
    const screen = show('[wave]مرحبا بالعالم[/wave]');
    screen.wait(100);
    const drawn = drawnText(screen).map(({ text }) => text.trim());
    expect(drawn.filter(Boolean).sort()).toEqual(['بالعالم', 'مرحبا']);
  });

  test("a game's own tag gets each glyph, with the tag's value", () => {
    const seen = new Set();
    const effects = { mark: ({ text, index, value }) => void seen.add(`${index} ${text} ${value}`) };
    show('a[mark=7]bé[/mark]c', { effects }).pixels();
    expect([...seen]).toEqual(['0 b 7', '1 é 7']);
  });

  test('they rest while hidden, and under reduced motion', () => {
    let calls = 0;
    const effects = { bob: (glyph) => void (calls++, (glyph.y = Math.sin(glyph.time / 100) * 5)) };
    const { label, wait, gui } = show('[bob]a[/bob]', { effects });
    const callsIn = (milliseconds) => (wait(50), (calls = 0), wait(milliseconds), calls);
    expect(callsIn(200)).toBeGreaterThan(5);
    label.hide();
    expect(callsIn(200)).toBe(0);
    reduceMotion(gui);
    label.unhide();
    expect(callsIn(200)).toBe(0);
  });

  test.each([
    ['[wavy]a[/wavy]', /wavy.*wave/],
    ['[speed=fast]a[/speed]', /speed/],
    ['[wave=-1]a[/wave]', /wave/],
  ])('%s is refused, and the old text stays', (text, message) => {
    const { label } = show('old');
    expect(() => (label.text = text)).toThrow(message);
    expect(label.text).toBe('old');
  });
});

describe('a reveal', () => {
  /** Each character, and the tenth of a second in which it came. */
  function stepsOf({ label, wait, gui }, milliseconds) {
    const steps = [];
    const start = gui.time;
    const stop = label.on('reveal', ({ character }) => steps.push([character, Math.round((gui.time - start) / 100)]));
    wait(milliseconds);
    stop();
    return steps;
  }

  test('gives every character in turn, and follows pauses and speeds', () => {
    const screen = show('a[b]b[/b][pause=500]c[speed=0.5]d👍🏽[/speed]e', { revealSpeed: 10 });
    expect(stepsOf(screen, 2000)).toEqual([
      ['a', 1],
      ['b', 2],
      ['c', 8],
      ['d', 10],
      ['👍🏽', 12],
      ['e', 13],
    ]);
  });

  test('each step draws what a label of that much text draws', () => {
    const options = { alignment: 'top left' };
    const screen = show('He[color=red]llo[/color] you', { revealSpeed: 10, ...options });
    screen.wait(50);
    for (const text of ['H', 'He', 'He[color=red]l[/color]', 'He[color=red]ll[/color]']) {
      screen.wait(100);
      expect(isSame(screen.pixels(), show(text, options).pixels()), text).toBe(true);
    }
  });

  test('can be restarted', () => {
    const screen = show('ab', { revealSpeed: 10 });
    const first = stepsOf(screen, 500);
    screen.label.restartReveal();
    expect([screen.label.isRevealing, first.length]).toEqual([true, 2]);
    expect(stepsOf(screen, 500)).toEqual(first);
  });
});
