import { type CheckedVariant, checkVariant } from './check-variant.js';
import { pageOf } from './page.js';
import type { CheckProgress, CheckScreensOptions, ScreenProblem, ScreensResult, ScreenVariant } from './types.js';
import { variantsOf } from './variants.js';

/** Logs a line as each screen is finished. */
const logProgressOf =
  (variants: readonly ScreenVariant[]) =>
  ({ done, total, variant, problemCount }: CheckProgress) => {
    if (variants[done]?.screen !== variant.screen)
      console.info(`checkScreens: ${done} of ${total} done, up to "${variant.screen}". Problems: ${problemCount}.`);
  };

/**
 * Builds each screen at each size, language, theme and font scale, and reports each problem once.
 *
 * @example
 * const { problems } = await checkScreens({ createCanvas, screens: { title: showTitle }, translator, pseudo: true });
 * assert.deepEqual(problems, []);
 */
export async function checkScreens(options: CheckScreensOptions): Promise<ScreensResult> {
  const variants = variantsOf(options);
  const { translator, writePage, onProgress = logProgressOf(variants) } = options;
  const languageBefore = translator?.language;
  const problems = new Map<string, ScreenProblem & { alsoIn: ScreenVariant[] }>();
  const checked: CheckedVariant[] = [];
  for (const variant of variants) {
    const result = await checkVariant(variant, options);
    checked.push(result);
    const seen = new Set<string>();
    for (const { identity, kind, message } of result.findings) {
      if (!problems.has(identity)) problems.set(identity, { ...variant, kind, message, alsoIn: [] });
      else if (!seen.has(identity)) problems.get(identity)!.alsoIn.push(variant);
      seen.add(identity);
    }
    onProgress?.({ done: checked.length, total: variants.length, variant, problemCount: problems.size });
  }
  await translator?.setLanguage(languageBefore!);
  await writePage?.(pageOf(checked, problems.size));
  return { problems: [...problems.values()], count: checked.length };
}
