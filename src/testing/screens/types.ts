import type { Theme } from '../../core/style/theme.js';
import type { LayoutProblem, LintOptions } from '../../debug/lint-layout.js';
import type { Gui } from '../../gui/gui.js';
import type { CanvasLike } from '../../platform.js';
import type { Translator } from '../../shell/translation/translator.js';

/** One way of showing one screen. */
export interface ScreenVariant {
  readonly screen: string;
  readonly size: readonly [width: number, height: number];
  readonly language: string;
  /** Its name in `themes`, or `'default'`. */
  readonly theme: string;
  readonly fontScale: number;
}

/** Puts one screen into an empty GUI. It may be async. */
export type ScreenBuilder = (gui: Gui, variant: ScreenVariant) => unknown;

/** It names the first variant that has it. */
export interface ScreenProblem extends ScreenVariant {
  readonly kind: LayoutProblem['kind'] | 'missingTranslation' | 'error';
  /** The widget's path, what is wrong, and what to do. */
  readonly message: string;
  /** The other variants that have it. */
  readonly alsoIn: readonly ScreenVariant[];
}

export interface CheckProgress {
  readonly done: number;
  readonly total: number;
  /** What has just been checked. */
  readonly variant: ScreenVariant;
  /** How many problems there are so far. */
  readonly problemCount: number;
}

export interface CheckScreensOptions extends LintOptions {
  /** Such as that of `@napi-rs/canvas`. */
  readonly createCanvas: (width: number, height: number) => CanvasLike;
  readonly screens: Readonly<Record<string, ScreenBuilder>>;
  /** The default is 1280 × 720, 390 × 844 and 844 × 390. */
  readonly sizes?: readonly (readonly [width: number, height: number])[] | readonly (readonly number[])[];
  /** The default is the languages of `translator`, or else English. */
  readonly languages?: readonly string[];
  /** Adds the pseudo-locales `en-XA` and `ar-XB` to the languages. */
  readonly pseudo?: boolean;
  /** It is switched to each language, and attached to each GUI. Without it, a screen does that for itself. */
  readonly translator?: Translator;
  readonly themes?: Readonly<Record<string, Theme>>;
  readonly fontScales?: readonly number[];
  /** Milliseconds that an async screen may take. The default is 10,000. */
  readonly timeout?: number;
  /** The default logs a line for each screen. With null, nothing is shown. */
  readonly onProgress?: ((progress: CheckProgress) => void) | null;
  /** Is given an HTML page of all the pictures, with the problems marked. */
  readonly writePage?: (html: string) => unknown;
}

export interface ScreensResult {
  readonly problems: readonly ScreenProblem[];
  /** How many variants were checked. */
  readonly count: number;
}
