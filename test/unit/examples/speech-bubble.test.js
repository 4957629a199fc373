import { Popup } from 'gesso-gui';
import { expect, test, vi } from 'vitest';
import { buildScene } from '../../../examples/speech-bubble-scene.ts';
import { play, TOUCH } from '../../support/controls.js';

function village() {
  const game = play(640, 400);
  return { ...game, ...buildScene(game.gui) };
}

test('a bubble is no Popup', () => {
  expect(village().speech).not.toBeInstanceOf(Popup);
});

test.each([
  ['a click on it', ({ click, speech }) => click(speech)],
  ['a click outside', ({ click }) => click([5, 5])],
  ['a tap', ({ click, speech }) => click(speech, TOUCH)],
  ['Enter', ({ type }) => type('Enter')],
  ['Escape', ({ type }) => type('Escape')],
  ['the A of a pad', ({ pad }) => pad('A')],
  ['the B of a pad', ({ pad }) => pad('B')],
  ['a screen reader', ({ gui, player }) => player.activate(gui.focused)],
])('%s dismisses a bubble', async (_, dismiss) => {
  const game = village();
  const said = game.speech.say(game.smith, 'Good day.');
  game.wait(50);
  dismiss(game);
  expect(game.speech.isAttached).toBe(false);
  expect(await said).toBeUndefined();
});

test('a bubble is announced', () => {
  const { gui, speech, smith } = village();
  const announce = vi.spyOn(gui, 'announce');
  speech.say(smith, 'Good day.');
  expect(announce).toHaveBeenCalledExactlyOnceWith('Good day.');
});

test('a bubble stays over its speaker', () => {
  const { speech, smith, wait } = village();
  const middleOf = ({ rect }) => rect.x + rect.width / 2;
  speech.say(smith, 'Good day.');
  smith.walkTo(0.6);
  wait(50);
  expect(Math.abs(middleOf(speech) - middleOf(smith))).toBeLessThanOrEqual(1);
  expect(speech.rect.y + speech.rect.height).toBeLessThan(smith.rect.y);
});

test('the promise gives the reply', async () => {
  const { speech, smith, pad } = village();
  const reply = speech.say(smith, 'Mend it?', ['Yes', 'No']);
  pad('Down', 'A');
  expect(await reply).toBe('No');
});

test('the cat thinks while the pointer rests on it', () => {
  const { thought, cat, move, wait } = village();
  move(cat);
  wait(400);
  expect(thought.speaker).toBe(cat);
  move([5, 5]);
  expect(thought.speaker).toBeNull();
});

test('the banner goes by itself, with its layer', async () => {
  const { gui, banner, wait } = village();
  const before = gui.childCount;
  const gone = banner.show(gui, 'Mended');
  wait(3000);
  await gone;
  expect(gui.childCount).toBe(before);
});

test('an emote is chosen by the arrows', () => {
  const { emote, type, player } = village();
  emote.focus();
  type('Enter', 'ArrowRight', 'Enter');
  expect(player.sees('A fine bow, traveller!')).toBe(true);
});
