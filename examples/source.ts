// Shows the example that the query names, beside the files that it is made of.
const name = /^\?(\w+)$/.exec(location.search)?.[1] ?? 'menu';
const [nav, listing] = [document.querySelector('nav')!, document.querySelector('pre')!];
document.querySelector('iframe')!.src = document.querySelector<HTMLAnchorElement>('#alone')!.href = `${name}.html`;

const TOKEN =
  /(\/\/.*|\/\*[^]*?\*\/)|('[^'\n]*'|`[^`]*`)|(\b(?:async|await|class|const|export|extends|for|from|function|if|import|let|new|return|static)\b)/;
const KINDS = ['', 'comment', 'string', 'keyword'];

function show(code: string, link: HTMLElement) {
  const spans = code
    .split(TOKEN)
    .flatMap((textContent, index) =>
      textContent ? Object.assign(document.createElement('span'), { textContent, className: KINDS[index % 4] }) : [],
    );
  listing.replaceChildren(...spans);
  listing.scrollTo(0, 0);
  for (const other of nav.children) other.ariaCurrent = `${other === link}`;
}

async function listFiles() {
  const files = new Set([`${name}.ts`]);
  for (const file of files) {
    const code = await (await fetch(file)).text();
    for (const [, stem] of code.matchAll(/'(?:\.\/)([\w-]+)\.js'/g)) files.add(`${stem}.ts`);
    const link = nav.appendChild(Object.assign(document.createElement('a'), { href: file, textContent: file }));
    link.onclick = (event) => (event.preventDefault(), show(code, link));
    if (!listing.firstChild) show(code, link);
  }
}

void listFiles();

export {};
