type Child = Node | string;

/** Strings become text nodes, so a widget's text is never read as HTML. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], 'style'>> & { style?: string } = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** A strict Content-Security-Policy blocks a `<style>`, but not a constructed sheet. Safari has those from 16.4. */
export function addStyles(shadow: ShadowRoot): void {
  if (!shadow.adoptedStyleSheets) return shadow.prepend(make('style', {}, STYLE));
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLE);
  shadow.adoptedStyleSheets = [sheet];
}

const STYLE = `
:host { all: initial }
aside { position: fixed; inset: 0 0 0 auto; z-index: 2147483647; box-sizing: border-box; width: min(360px, 100vw);
  display: flex; flex-direction: column; gap: 8px; padding: 10px; border-inline: 1px solid #39435e; direction: ltr;
  background: #11151ff5; color: #e3e8f4; font: 12px/1.45 system-ui, sans-serif; color-scheme: dark }
aside.left { inset: 0 auto 0 0 }
@media (max-width: 600px) { aside, aside.left { inset: auto 0 0; width: 100vw; height: 45vh; overflow: auto } }
header, nav { display: flex; flex-wrap: wrap; gap: 4px; align-items: center }
header b { flex: 1; font-size: 13px }
button, input, select { font: inherit; color: inherit; background: #232a3d; border: 1px solid #39435e; border-radius: 5px; padding: 3px 8px }
button { cursor: pointer }
button[aria-pressed=true] { background: #335ecb; border-color: #335ecb }
.tree { flex: 2 1 0; min-height: 90px; overflow: auto; border-block: 1px solid #39435e; padding: 4px 0 }
.page { flex: 3 1 0; min-height: 140px; overflow: auto }
.row { display: block; width: 100%; border: 0; background: none; padding: 1px 4px; text-align: left }
.tree .row { white-space: pre; overflow: hidden; text-overflow: ellipsis }
.row:hover { background: #232a3d }
.row[aria-current=true] { background: #335ecb; color: #fff }
.muted, output { color: #a3acc2 }
p { margin: 0 0 6px; overflow-wrap: anywhere }
label { display: grid; grid-template-columns: 70px 1fr; align-items: center; margin-bottom: 4px }
i { display: inline-block; width: 8px; height: 8px; margin-right: 4px }
table { width: 100%; border-collapse: collapse; table-layout: fixed }
td { padding: 2px 4px 2px 0; border-top: 1px solid #232a3d; vertical-align: top; overflow-wrap: anywhere }
[role=alert] { color: #ff9c9c }`;
