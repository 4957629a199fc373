import { type FileData, signatureOf } from '../../../files/decode.js';
import { FileError } from '../../../files/file-error.js';

const OWN_READER = 'Convert it to JSON, or give the Translator a `read` function that parses it.';
/** A format shows itself near the start of its file. */
const HEAD_LENGTH = 4000;

interface Format {
  readonly name: string;
  readonly extension?: RegExp;
  readonly sign: RegExp;
  readonly wayOut?: string;
}

/** The more general signs come later. */
const FORMATS: readonly Format[] = [
  { name: 'a gettext PO file', extension: /^pot?$/, sign: /^msgid +"/m, wayOut: 'Give { read: parsePoCatalogs }.' },
  {
    name: 'a compiled gettext MO file',
    extension: /^mo$/,
    sign: /^(\xde..\x95|\x95..\xde)/,
    wayOut: 'Load its PO file, with { read: parsePoCatalogs }.',
  },
  {
    name: 'an Excel workbook',
    extension: /^xlsx?$/,
    sign: /^PK\W\W/,
    wayOut: 'Save it as "CSV UTF-8", and give { read: parseCsvCatalogs }.',
  },
  { name: 'XLIFF', extension: /^(xlf|xliff)$/, sign: /<xliff/ },
  { name: "Android's strings XML", sign: /<resources/ },
  { name: 'a Qt Linguist file', sign: /<TS[ >]/ },
  { name: 'a .NET resx file', extension: /^resx$/, sign: /<resheader/ },
  { name: 'a plist', extension: /^(plist|stringsdict)$/, sign: /<plist/ },
  { name: 'XML', sign: /^\s*<[?\w]/ },
  { name: "Apple's .strings", extension: /^strings$/, sign: /^"[^"\n]*" *= *"/m },
  { name: 'Fluent', extension: /^ftl$/, sign: /^[\w-]+ = .*\{ *\$|^ +\*\[\w+\]/m },
  { name: 'INI or TOML', extension: /^(ini|cfg|toml)$/, sign: /^\[[\w. -]+\]$/m },
  { name: 'Java .properties', extension: /^(properties|lang)$/, sign: /^[\w.-]+=/m },
  { name: 'Fluent or Java .properties', sign: /^[\w.-]+ += /m },
  { name: 'YAML', extension: /^ya?ml$/, sign: /^(---$|[\w.-]+:( |$))/m },
  {
    name: 'CSV',
    extension: /^[ct]sv$/,
    sign: /^"?(keys?|id|)"?[,;\t]"?\w/im,
    wayOut: 'Give { read: parseCsvCatalogs }.',
  },
];

/** For a file that is not JSON: an error that names its format, if that can be told. */
export function refusalOf(data: FileData, text: string, file: string): FileError | undefined {
  const head = text.slice(0, HEAD_LENGTH) || signatureOf(data, 4);
  // JSON with a mistake in it has a better error already.
  if (/^\s*\{/.test(head) || /^\{/m.test(head)) return undefined;
  const extension = /\.(\w+)(?:[?#].*)?$/.exec(file)?.[1]!.toLowerCase();
  const bySign = FORMATS.find(({ sign }) => sign.test(head));
  const byName = extension && FORMATS.find((format) => format.extension?.test(extension));
  const { name, wayOut = OWN_READER } = byName || bySign || {};
  return name ? new FileError(file, null, `it is ${name}, and not JSON. ${wayOut}`) : undefined;
}
