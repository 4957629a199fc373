import type { Filled } from './filled.js';

const PLAIN_LETTERS = 'aeiouycnszAEIOUYCN';
/** Stands for an argument. It is not a character, so no message has it. */
const GAP = '\uffff';
const ACCENTED_LETTERS = 'áéîöûýçñšžÅÉÎÖÛÝÇÑ';

function pseudoText(message: string): string {
  let letters = 0;
  const accented = message.replace(/\{[^{}]*\}|\[[^[\]]*\]|\p{L}/gu, (part) => {
    if (/^[{[]/.test(part)) return part;
    letters++;
    return ACCENTED_LETTERS[PLAIN_LETTERS.indexOf(part)] ?? part;
  });
  const extra = Math.ceil(letters * (letters < 12 ? 0.8 : 0.4));
  return `«${accented}${' ööööö'
    .repeat(Math.ceil(extra / 6))
    .slice(0, extra)
    .trimEnd()}»`;
}

/** Makes a message as much longer as translations tend to be, and marks its ends, so that a cut shows. */
export function pseudoTranslate({ pieces, values }: Filled): Filled {
  const message = pieces.map((piece) => piece.replaceAll(GAP, '')).join(GAP);
  return { pieces: pseudoText(message).split(GAP), values };
}
