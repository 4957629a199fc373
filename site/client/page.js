// Gives each listing that can run a button, which turns it into an editor over the running program.

const squeeze = (code) => code.replace(/\s+/g, '');
const blocks = [...document.querySelectorAll('pre > code.ts, pre > code.tsx')];
const listings = blocks.length ? await (await fetch(new URL('listings.json', import.meta.url))).json() : [];

for (const block of blocks) {
  const listing = listings.find(({ code }) => squeeze(code) === squeeze(block.textContent));
  if (!listing) continue;
  const button = Object.assign(document.createElement('button'), { className: 'run', textContent: 'Run and edit' });
  block.parentElement.after(button);
  button.addEventListener('click', async () => {
    const { openEditor } = await import('./editor.js');
    block.parentElement.replaceWith(openEditor(listing, new URL('run.html', import.meta.url)));
    button.remove();
  });
}
