import { NODE } from '../../core/node.js';
import type { Widget } from '../../core/widget.js';
import { lintLayout } from '../../debug/lint-layout.js';
import type { Rect } from '../../geometry/rect.js';
import { Gui, RUNTIME } from '../../gui/gui.js';
import { resultPromises } from '../../shell/screens/results.js';
import { Player } from '../player.js';
import { KeyLog } from './missing-texts.js';
import type { CheckScreensOptions, ScreenProblem, ScreenVariant } from './types.js';

export interface Finding {
  readonly kind: ScreenProblem['kind'];
  readonly message: string;
  /** Findings that share it are one problem. */
  readonly identity: string;
  /** As shares of the picture. */
  readonly area?: Rect;
}

export interface CheckedVariant {
  readonly variant: ScreenVariant;
  readonly findings: readonly Finding[];
  /** A data URL, if a page is wanted and the screen could be drawn. */
  readonly picture?: string;
}

/** Long enough for a transition or an entrance to end. */
const SETTLE_MS = 1000;
const POLL_MS = 5;

const textOfError = (error: unknown) => (error instanceof Error ? `${error.name}: ${error.message}` : String(error));

/** A path of names alone would not tell two buttons with no text apart. */
const positionOf = (widget: Widget) =>
  widget[NODE].path()
    .map(({ parent, widget: each }) => parent?.widget.children.indexOf(each))
    .join();

function areaOf({ rect }: Widget, gui: Gui, [width, height]: ScreenVariant['size']): Rect {
  const { deviceScale: scale, deviceArea: corner } = gui[RUNTIME].stage.view;
  return {
    x: (corner.left + rect.x * scale) / width,
    y: (corner.top + rect.y * scale) / height,
    width: (rect.width * scale) / width,
    height: (rect.height * scale) / height,
  };
}

/**
 * Runs the GUI's clock while a screen's promise is pending, because that may wait for a transition. One that waits for
 * a dialog's answer would never settle, so an open dialog ends the wait too.
 */
async function waitForScreen(building: unknown, player: Player, timeout: number): Promise<void> {
  const state: { isDone: boolean; failure?: [unknown] } = { isDone: resultPromises.has(building as object) };
  Promise.resolve(building).then(
    () => (state.isDone = true),
    (error) => (state.failure = [error]),
  );
  for (const deadline = Date.now() + timeout; ; await new Promise((resolve) => setTimeout(resolve, POLL_MS))) {
    await player.wait(100);
    if (state.failure) throw state.failure[0];
    if (state.isDone || player.sees({ role: 'dialog' }) || player.sees({ role: 'alertdialog' })) return;
    if (Date.now() > deadline)
      throw new Error(`the screen was not ready in ${timeout} ms. Do not await screens.push(), or raise "timeout".`);
  }
}

/** Builds one screen in a GUI of its own. Whatever goes wrong in that is a finding. */
export async function checkVariant(variant: ScreenVariant, options: CheckScreensOptions): Promise<CheckedVariant> {
  const { screen, size, language, theme, fontScale } = variant;
  const { translator, themes, minTargetSize, timeout = 10_000 } = options;
  const findings: Finding[] = [];
  const fail = (error: unknown) => {
    const message = textOfError(error);
    findings.push({ kind: 'error', message, identity: JSON.stringify([screen, message]) });
  };
  const canvas = options.createCanvas(...size);
  const gui = new Gui(canvas);
  const keys = new KeyLog();
  const applyLook = () => Object.assign(gui, themes && { theme: themes[theme] }, options.fontScales && { fontScale });
  let detach: (() => void) | undefined;
  let picture: string | undefined;
  try {
    gui.on('error', ({ error }) => fail(error));
    const player = new Player(gui);
    await translator?.setLanguage(language);
    detach = translator?.attachTo(gui);
    applyLook();
    await waitForScreen(options.screens[screen]!(gui, variant), player, timeout);
    // Again, because the screen may have applied the game's own settings.
    applyLook();
    await keys.loaded();
    await player.wait(SETTLE_MS);

    for (const { kind, widget, message } of lintLayout(gui, { minTargetSize })) {
      // A text is cut in one language and not in another. Other faults are of the widget, whatever it says.
      const identity = JSON.stringify([screen, kind, positionOf(widget), kind === 'truncated' && `${widget}`]);
      findings.push({ kind, message, identity, area: areaOf(widget, gui, size) });
    }
    for (const { key, node } of await keys.missingIn(language, gui)) {
      findings.push({
        kind: 'missingTranslation',
        message: `${node?.widget ?? gui}: "${key}" has no translation in ${language}. Add it to that catalog.`,
        identity: JSON.stringify([language, key]),
        area: node && areaOf(node.widget, gui, size),
      });
    }
    if (options.writePage) picture = (canvas as { toDataURL?(): string }).toDataURL?.();
  } catch (error) {
    fail(error);
  } finally {
    keys.stop();
    detach?.();
    gui.destroy();
  }
  return { variant, findings, picture };
}
