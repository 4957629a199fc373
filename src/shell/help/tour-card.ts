import type { Description } from '../../core/description.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Alignment } from '../../geometry/alignment.js';
import { ChildSlot } from '../../kit/child-slot.js';
import { type LibraryTextKey, liveWordsFor, wordsFor } from '../../kit/library-texts.js';
import { Frame } from '../../widgets/containers/frame.js';
import { HBox } from '../../widgets/containers/hbox.js';
import { VBox } from '../../widgets/containers/vbox.js';
import { Button } from '../../widgets/controls/button.js';
import { DialogText, DialogTitle } from '../../widgets/dialogs/dialog-parts.js';
import { Label } from '../../widgets/text/label.js';
import type { TourPage } from './tour-page.js';

export class TourButton extends Button {
  static override themeKey = 'TourButton';
  static override themeDefaults: ThemeDefaults = { TourButton: { content_padding: { horz: 14, vert: 8 } } };
}

/** The words and buttons of a tour's page. */
export class TourCard extends Frame {
  static override themeKey = 'TourCard';
  static override themeDefaults: ThemeDefaults = { TourCard: { content_padding: 18 } };
  static override custom_alignment: Alignment | (string & {}) = 'fill';
  static override custom_solid: boolean | null = true;

  readonly skipButton: Button = this.#makeButton('skip');
  readonly backButton: Button = this.#makeButton('back');
  readonly nextButton: Button = Object.assign(this.#makeButton('next'), { variant: 'primary', autofocus: true });
  readonly #title = new DialogTitle();
  readonly #text = new DialogText();
  readonly #counter = new Label({ variant: 'muted', alignment: 'left', padding: { right: 8 } });
  #position = { index: 1, total: 1 };

  constructor() {
    super();
    const column = ChildSlot.of(this).add(new VBox({ cellPadding: 10, defaultCellSize: 0 }), { silent: true });
    for (const part of [this.#title, this.#text]) column.add(part);
    const row = column.add(new HBox({ cellPadding: 8, padding: { top: 6 } }));
    row.add(this.#counter);
    for (const button of [this.skipButton, this.backButton, this.nextButton]) row.pack(button);
  }

  showPage({ title, text }: TourPage, index: number, total: number): void {
    const isLast = index === total - 1;
    this.#title.text = title ?? '';
    this.#title.collapsed = title === undefined;
    this.#text.text = text;
    this.#position = { index: index + 1, total };
    this.backButton.collapsed = index === 0;
    this.nextButton.text = liveWordsFor(this, isLast ? 'done' : 'next');
    this.restyle();
  }

  setWaiting(isWaiting: boolean): void {
    this.nextButton.collapsed = isWaiting;
    this.skipButton.collapsed = !isWaiting && this.#position.index === this.#position.total;
  }

  protected override doRestyle(): void {
    super.doRestyle();
    this.#counter.text = this.#position.total > 1 ? wordsFor(this, 'position', this.#position) : '';
  }

  protected override doDescribe(): Description {
    const [title, text] = [this.#title.text, this.#text.text];
    return { role: 'dialog', name: title || text, description: title ? text : undefined };
  }

  #makeButton(key: LibraryTextKey): Button {
    return new TourButton(liveWordsFor(this, key));
  }
}
