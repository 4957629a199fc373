import { Button, Frame, type Gui, HBox, Label, MenuItem, type MenuOptions, type Rect } from 'gesso-gui';
import {
  adaptPopup,
  alignBy,
  BaseMenu,
  FloatingLayer,
  HintTrigger,
  MenuRows,
  NOTICE_LAYER,
  onMenuClick,
  Presenter,
} from 'gesso-gui/kit';
import { SpeechBubble } from './speech-bubble-widget.js';

const BANNER_MS = 2500;
const BANNER_MARGIN = 16;

/** Stands on the ground, some share of the way across the screen. */
export class Villager extends Button {
  #spot: number;

  constructor(name: string, spot: number) {
    super(name, { padding: { horz: 16, bottom: 90 } });
    this.#spot = spot;
    alignBy(this, (size, space) => ({
      ...size,
      x: space.x + (space.width - size.width) * this.#spot,
      y: space.y + space.height - size.height,
    }));
  }

  walkTo(spot: number): void {
    this.#spot = spot;
    this.repack();
  }
}

/** A line across the top of the screen, which goes by itself. */
export class Banner extends Frame {
  readonly #presenter = new Presenter(this);
  readonly #label = this.add(new Label({ bold: true }));

  show(gui: Gui, text: string): Promise<unknown> {
    this.#presenter.close();
    this.#label.text = text;
    const floatIn = (screen: Rect) => ({ ...screen, y: BANNER_MARGIN, height: this.claimedHeight });
    const gone = this.#presenter.open(gui, {
      layer: NOTICE_LAYER,
      join: () => new FloatingLayer({ takesPointers: false }).add(this, { screenMargin: BANNER_MARGIN, floatIn }),
    });
    this.#presenter.untilClosed(gui.after(BANNER_MS, () => this.#presenter.close()));
    gui.announce(text);
    return gone;
  }
}

/** A menu whose entries lie in a row. */
export class EmoteMenu extends BaseMenu {
  static override custom_side = 'top';
  static override custom_anchor_alignment = 'center';
  static override custom_content_padding = 5;

  constructor(options?: MenuOptions) {
    super(options);
    const row = this.add(new HBox());
    const rows: MenuRows = new MenuRows(this, {
      createItem() {
        const item = new MenuItem({ textAlignment: 'center' });
        item.on('mouseMotion', () => rows.light(item));
        return item;
      },
      arrange(items) {
        for (const child of row.children) if (!items.includes(child as MenuItem)) row.remove(child);
        items.forEach((item, index) => item.parent ?? row.insert(item, index));
      },
    });
    adaptPopup(this, { prefersCovering: true });
  }
}

export function buildScene(gui: Gui) {
  const smith = gui.add(new Villager('Smith', 0.2));
  const cat = gui.add(new Villager('Cat', 0.8));
  const emote = gui.add(new Button('Emote', { alignment: 'bottom', padding: 16 }));
  const speech = new SpeechBubble();
  const thought = new SpeechBubble({ isThought: true });
  const banner = new Banner();

  smith.on('click', async () => {
    const reply = await speech.say(smith, 'That blade has seen better days. Shall I mend it?', [
      'Please do',
      'Not now',
    ]);
    if (reply === 'Please do') void banner.show(gui, 'Your sword is as good as new');
  });
  cat.on('click', () => speech.say(cat, 'Mrrp.'));

  // A tooltip of the game's own.
  new HintTrigger({
    delay: () => 300,
    show: (widget) => void thought.say(widget, 'Is it time for fish?'),
    hide: () => thought.close(),
  }).attachTo(cat);

  const emotes = new EmoteMenu({ items: ['Wave', 'Bow', 'Dance'] });
  emotes.on('select', ({ value }) => speech.say(smith, `A fine ${value.toLowerCase()}, traveller!`));
  onMenuClick(emote, () => emotes.open(emote));
  return { smith, cat, emote, speech, thought, banner, emotes };
}
