import type { Rect } from '../../geometry/rect.js';
import type { CheckedVariant } from './check-variant.js';

const STYLE = `
body { margin: 24px; background: #11141d; color: #e9edf6; font: 14px/1.4 system-ui, sans-serif }
section { display: flex; flex-wrap: wrap; gap: 24px; align-items: start }
figure { margin: 0; max-width: 100% }
figcaption { overflow-wrap: anywhere }
.picture { position: relative; margin-bottom: 6px; overflow: hidden; background: #232a3d; outline: 1px solid #ffffff30 }
.picture img { display: block; width: 100% }
.mark { position: absolute; outline: 2px solid #ff5d5d; color: #11141d; font: bold 11px/14px sans-serif }
.mark span { float: left; padding: 0 3px; background: #ff5d5d }
ol { margin: 4px 0; padding-left: 20px; color: #ffb0a8 }`;

/** Every text from the game goes through this, so that none becomes markup. */
const escape = (text: string) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const percent = (share: number) => `${(100 * share).toFixed(2)}%`;

function markOf({ x, y, width, height }: Rect, number: number): string {
  const place = `left: ${percent(x)}; top: ${percent(y)}; width: ${percent(width)}; height: ${percent(height)}`;
  return `<div class="mark" style="${place}"><span>${number}</span></div>`;
}

function figureOf({ variant, findings, picture }: CheckedVariant): string {
  const { size, language, theme, fontScale } = variant;
  const caption = escape(`${size.join(' × ')}, ${language}, ${theme} theme, font scale ${fontScale}`);
  const marks = findings.map(({ area }, index) => (area ? markOf(area, index + 1) : ''));
  const items = findings.map(({ kind, message }) => `<li><b>${kind}</b> ${escape(message)}</li>`);
  return `<figure style="width: ${Math.max(260, size[0] / 2)}px">
${picture ? `<div class="picture"><img src="${escape(picture)}" alt="${caption}">${marks.join('')}</div>` : ''}
<figcaption>${caption}${items.length ? `<ol>${items.join('')}</ol>` : ''}</figcaption>
</figure>`;
}

/** One file that needs no other, with a section for each screen. */
export function pageOf(checked: readonly CheckedVariant[], problemCount: number): string {
  const sections = [...new Set(checked.map(({ variant }) => variant.screen))].map((screen) => {
    const figures = checked.filter(({ variant }) => variant.screen === screen).map(figureOf);
    return `<h2>${escape(screen)}</h2>\n<section>${figures.join('\n')}</section>`;
  });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Screens</title>
<style>${STYLE}</style>
<h1>Pictures: ${checked.length}. Problems: ${problemCount}.</h1>
${sections.join('\n')}
</html>
`;
}
