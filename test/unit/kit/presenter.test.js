import { Bin, Button, Frame, Label, Observable } from 'gesso-gui';
import {
  AnchoredPresenter,
  ChildSlot,
  FloatingLayer,
  Presenter,
  setFallbackStyles,
  setOwnerCollapsed,
} from 'gesso-gui/kit';
import { describe, expect, test } from 'vitest';
import { play } from '../../support/controls.js';

describe('Presenter', () => {
  test('a veto keeps the widget open until a later close', async () => {
    const { gui } = play();
    const presenter = new Presenter(new Frame(), { mayClose: (response) => response === 'yes' });
    const answer = presenter.open(gui);
    expect({ vetoed: presenter.close('no'), allowed: presenter.close('yes') }).toEqual({
      vetoed: false,
      allowed: true,
    });
    expect(await answer).toBe('yes');
  });

  test('a widget that is removed takes its carrier and its backdrop with it', async () => {
    const { gui } = play();
    const frame = new Frame();
    const join = () => new FloatingLayer().add(frame, { floatIn: (screen) => screen });
    const answer = new Presenter(frame).open(gui, { join, backdrop: new Bin(), modal: true });
    frame.removeFromParent();
    expect(await answer).toBeUndefined();
    expect(gui.children).toEqual([]);
  });

  test('an opening that throws leaves nothing behind', () => {
    const { gui } = play();
    const frame = new Frame();
    const presenter = new Presenter(frame);
    const join = () => new FloatingLayer().add(frame, {});
    expect(() => presenter.open(gui, { join, backdrop: new Bin() })).toThrow(/floatIn/);
    expect({ isOpen: presenter.isOpen, children: gui.childCount }).toEqual({ isOpen: false, children: 0 });
  });

  test('no veto keeps a widget beside an anchor that has gone', () => {
    const { gui, wait } = play();
    const anchor = gui.add(new Button('Here'));
    const presenter = new AnchoredPresenter(new Frame(), { place: ({ area }) => area, mayClose: () => false });
    presenter.open(anchor);
    anchor.hide();
    wait(50);
    expect(presenter.isOpen).toBe(false);
  });
});

test('a wrapped slot carries its child into the wrapper', () => {
  const frame = new Frame();
  const label = frame.add(new Label('Map'));
  const bin = new Bin();
  ChildSlot.of(frame).wrap(bin, bin);
  expect({ isChild: frame.child === label, isInBin: label.parent === bin }).toEqual({ isChild: true, isInBin: true });
});

test('a fallback style gives way to a theme, and comes back', () => {
  const { gui, wait } = play();
  const label = gui.add(new Label('Map'));
  setFallbackStyles(label, { cursor: 'move' });
  gui.theme = { version: 1, widgets: { Label: { cursor: 'help' } } };
  wait(50);
  expect(label.cursor).toBe('help');
  gui.theme = null;
  wait(50);
  expect(label.cursor).toBe('move');
});

test('a live `collapsed` that changes while the owner has collapsed the widget holds afterwards', () => {
  const collapsed = new Observable(true);
  const label = play().gui.add(new Label('Map', { collapsed }));
  setOwnerCollapsed(label, true);
  collapsed.value = false;
  expect(label.collapsed).toBe(true);
  setOwnerCollapsed(label, false);
  expect(label.collapsed).toBe(false);
});
