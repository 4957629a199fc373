import { Button, HBox, Spacer, Widget } from 'gesso-gui';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { errorsOf, record, setup } from '../../support/gui.js';

afterEach(() => vi.restoreAllMocks());

describe('handlers', () => {
  test('each way to remove one works', () => {
    const button = new Button();
    const log = [];
    const say = (word) => () => log.push(word);
    const [removed, abort] = [say('off'), new AbortController()];
    const stop = button.on('click', say('stop'));
    button.on('click', removed);
    button.on('click', say('signal'), { signal: abort.signal });
    button.on('click', say('aborted'), { signal: AbortSignal.abort() });
    button.once('click', say('once'));
    button.on('click', say('stays'));
    button.click();
    stop();
    button.off('click', removed);
    abort.abort();
    button.click();
    expect(log).toEqual(['stop', 'off', 'signal', 'once', 'stays', 'stays']);
  });

  test('one that is removed during an event does not run, and one that is added waits for the next', () => {
    const button = new Button();
    const log = [];
    button.on('click', () => (stop(), button.on('click', () => log.push('added'))));
    const stop = button.on('click', () => log.push('removed'));
    button.click();
    expect(log).toEqual([]);
  });

  test('pushed handlers run first, then the others, then the method, unless one stops the rest', () => {
    const log = [];
    class Logging extends Button {
      onClick() {
        log.push('method');
      }
    }
    const button = new Logging({ onClick: () => log.push('option') });
    button.pushHandlers({ onClick: () => log.push('pushed') });
    button.pushHandlers({ onClick: (event) => event.stopImmediatePropagation() });
    button.click();
    button.popHandlers();
    button.click();
    button.popHandlers();
    expect(log).toEqual(['pushed', 'option', 'method']);
    expect(() => button.popHandlers()).toThrow(/no handlers to pop/);
  });

  test('a method is looked up when the event comes', () => {
    const button = new Button();
    let clicks = 0;
    button.onClick = () => clicks++;
    button.click();
    expect(clicks).toBe(1);
  });

  test('a wrong name or handler is refused', () => {
    const button = new Button();
    expect(() => button.on('clik', () => {})).toThrow(/"clik" is not one of its events. Did you mean "click"/);
    expect(() => button.on('click')).toThrow(/is not a function/);
    expect(() => button.off('click')).toThrow(/is not a function/);
    expect(() => new Button({ onclick() {} })).toThrow(/Did you mean "onClick"/);
    expect(() => button.pushHandlers({ onClik() {} })).toThrow(/Did you mean "onClick"/);
  });

  test('a widget has events of its own, which may bubble and be vetoed', () => {
    class Lever extends Widget {
      static events = ['pull'];
      pull() {
        return !this.emit('pull', { force: 3 }, { bubbles: true }).defaultPrevented;
      }
    }
    const lever = new HBox().add(new Lever({ onPull: (event) => event.force > 2 && event.preventDefault() }));
    expect(lever.pull()).toBe(false);
  });
});

describe('relaying and repeating', () => {
  test('a relayed event has the new target and the old details, and two may relay to each other', () => {
    const [source, proxy] = [new Button(), new Button()];
    const stop = proxy.relayEventsFrom(source, 'click');
    source.relayEventsFrom(proxy, 'click');
    const seen = [];
    proxy.on('click', (event) => seen.push([event.target === proxy, event.source]));
    const log = record({ source }, ['click']);
    source.click();
    stop();
    source.click();
    expect([seen, log.length]).toEqual([[[true, 'code']], 2]);
  });

  test('a started event repeats at its interval while attached, until stopped', () => {
    class Ticker extends Widget {
      static events = ['tick'];
    }
    const { gui } = setup();
    const ticks = [];
    const ticker = new Ticker({ onTick: ({ dt }) => ticks.push(dt) });
    const run = (...times) => (times.forEach((time) => gui.frame(time)), ticks.splice(0));
    ticker.startEvent('tick', 100);
    gui.frame(0);
    gui.add(ticker);
    expect(run(50, 100, 150, 230)).toEqual([100, 130]);
    gui.remove(ticker);
    expect(run(900)).toEqual([]);
    gui.add(ticker);
    expect(run(1000)).toEqual([100]);
    ticker.stopEvent('tick');
    expect(run(2000)).toEqual([]);
  });

  test('repack and regroup come after layout, so their handlers can read it', () => {
    const { gui } = setup();
    const widths = [];
    const note = () => widths.push(widget.rect.width);
    const widget = gui.add(new Spacer({ onRepack: note, onRegroup: note }));
    gui.frame();
    expect(widths).toEqual([200, 200]);
  });
});

describe('errors', () => {
  const boom = new Error('boom');
  const explode = () => {
    throw boom;
  };

  test('one that throws goes to the error event, and the rest still run', () => {
    const { gui, click } = setup();
    const button = gui.add(new Button('Go', { onMousePress: explode, onClick: explode }));
    const log = record({ button, gui }, ['click']);
    const seen = [];
    gui.on('error', ({ error, widget }) => seen.push(error === boom && widget === button));
    click(button);
    expect([seen, log, button.rolloverState]).toEqual([[true, true], ['button click', 'gui click'], 'over']);
  });

  test('so does one that removes its widget first, and one that rejects later', async () => {
    const { gui, click } = setup();
    const errors = errorsOf(gui);
    const button = gui.add(
      new Button('Go', { onClick: () => (gui.remove(button), explode()), onDetach: async () => explode() }),
    );
    click(button);
    await new Promise(setImmediate);
    expect(errors).toEqual([boom, boom]);
  });

  test.each([
    ['nobody listens', {}],
    ['the listener throws too', { onError: explode }],
  ])('it is rethrown asynchronously where %s', (_, options) => {
    const queue = vi.spyOn(globalThis, 'queueMicrotask').mockImplementation(() => {});
    setup(50, 50, options)
      .gui.add(new Button({ onClick: explode }))
      .click();
    expect(queue).toHaveBeenCalledOnce();
    expect(queue.mock.calls[0][0]).toThrow(boom);
  });

  test('a handler may destroy the GUI', () => {
    const { gui, click } = setup();
    const errors = errorsOf(gui);
    const button = gui.add(new Button('Go', { onClick: () => gui.destroy() }));
    expect([click(button), errors, button.rolloverState]).toEqual([true, [], 'base']);
  });
});
