import { isPlainObject, show } from '../../../errors.js';
import type { FileData } from '../../../files/decode.js';
import { messageOf } from '../../../files/file-error.js';
import { parsedJson } from '../../../files/json.js';
import { warningsFor, type Warn } from '../../../files/warnings.js';
import {
  catalogJson,
  type Catalogs,
  catalogsIn,
  type Convert,
  DEFAULT_FILE,
  type ParseCatalogOptions,
} from '../catalog.js';
import { canonicalTag } from '../languages.js';
import { type ArgumentFormats, IcuMessage } from './icu-message.js';

const LONGEST_MESSAGE = 2 ** 16;
/** Finding a line reads the file again, and a file with more faults than this is in some other syntax. */
const MOST_FAULTS = 20;

/** Flutter's number formats that Intl has. */
const ARB_FORMATS: Readonly<Record<string, Intl.NumberFormatOptions>> = {
  decimalPattern: {},
  compact: { notation: 'compact' },
  compactLong: { notation: 'compact', compactDisplay: 'long' },
  percentPattern: { style: 'percent' },
  scientificPattern: { notation: 'scientific' },
};

/** ARB describes a message's arguments under `@key`. */
function argumentFormatsOf(notes: unknown, key: string, warn: Warn): ArgumentFormats | undefined {
  if (!isPlainObject(notes) || !isPlainObject(notes.placeholders)) return undefined;
  const formats = new Map<string, Intl.NumberFormatOptions>();
  for (const [name, placeholder] of Object.entries(notes.placeholders)) {
    const format = isPlainObject(placeholder) ? placeholder.format : undefined;
    if (typeof format !== 'string') continue;
    if (Object.hasOwn(ARB_FORMATS, format)) formats.set(name, ARB_FORMATS[format]!);
    else {
      const wayOut = `Write it in the message, as {${name}, date, ::yMd} or {${name}, number, ::currency/EUR}.`;
      warn('format', `the message ${show(key)} has Flutter's format ${show(format)}, which is ignored. ${wayOut}`);
    }
  }
  return formats;
}

/**
 * Reads JSON or ARB whose messages are in ICU MessageFormat. The result is for a Translator. With `onError`, a message
 * that is not valid is reported and left out. Without it, the file is refused.
 */
export function parseIcuCatalogs(data: FileData | object, options: ParseCatalogOptions = {}): Catalogs {
  const { file = DEFAULT_FILE, onError } = options;
  const json = isPlainObject(data) ? parsedJson(data) : catalogJson(data as FileData, options);
  const top = isPlainObject(json.value) ? json.value : {};
  const warn = warningsFor(file, onError);
  const checkedFormats = new Set<string>();
  let faults = 0;

  const convert: Convert = (source, key, fail) => {
    if (/<\/[a-z]\w{0,20}>/i.test(source))
      warn(
        'tags',
        `the message ${show(key)} has tags in angle brackets, which are shown as they are written. A RichLabel takes [b].`,
      );
    const argumentFormats = argumentFormatsOf(top[`@${key}`], key, warn);
    try {
      if (source.length > LONGEST_MESSAGE) throw new Error(`it is longer than ${LONGEST_MESSAGE} characters`);
      return new IcuMessage(source, argumentFormats, checkedFormats);
    } catch (cause) {
      // The parser goes on to quote the message over several lines.
      const reason = messageOf(cause)
        .split('\n')[0]!
        .replace(/ at line \d+ col (\d+):$/, ' at character $1')
        .replace(/\.$/, '');
      const error = fail(`the message ${show(key)} is not valid ICU MessageFormat: ${reason}.`);
      if (!onError || ++faults > MOST_FAULTS) throw error;
      onError(error);
      return undefined;
    }
  };
  return catalogsIn(json, file, options.language ?? canonicalTag(top['@@locale']) ?? undefined, convert);
}
