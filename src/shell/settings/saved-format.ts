import { isPlainObject, show } from '../../errors.js';
import { decodeText, type FileData, MEGABYTE } from '../../files/decode.js';
import { FileError, messageOf } from '../../files/file-error.js';
import { parseJson } from '../../files/json.js';

/** The version of the wrapping, which is the library's. That of the values inside is the game's. */
const FORMAT = 1;
export const LARGEST_SETTINGS = 16 * MEGABYTE;

/** Turns the saved values of one version into those of the next. It may change what it is given, and return nothing. */
export type Migration = (values: Record<string, unknown>) => Record<string, unknown> | void;

export interface Schema {
  readonly name: string;
  readonly version: number;
  readonly migrations: Readonly<Record<number, Migration>>;
}

export interface Saved {
  readonly values: Readonly<Record<string, unknown>>;
  /** Whatever else a later release has put beside them. */
  readonly [field: string]: unknown;
}

/** Data that is sound, but that this build cannot read. Another may. */
export class UnreadableVersion extends FileError {
  kind: 'newer' | 'migration' = 'newer';
}

/** Reads stored or exported settings, and brings them up to this version. */
export function readSaved(data: FileData, file: string, { name, version, migrations }: Schema): Saved {
  const json = parseJson(decodeText(data, file, LARGEST_SETTINGS), file);
  const saved = json.value as Saved;
  const fail = (field: string, problem: string) => new FileError(file, json.lineOf([field]), problem);
  const isVersion = (value: unknown): value is number => Number.isInteger(value) && (value as number) > 0;
  if (!isPlainObject(saved) || !isVersion(saved.format))
    throw fail('format', 'it does not hold settings: it has no "format" number.');
  const newer = (what: string) =>
    new UnreadableVersion(file, null, `it was saved by a newer build, in ${what}. Update the game to read it.`);
  if (saved.format > FORMAT) throw newer(`format ${saved.format}`);
  if (saved.name !== name) throw fail('name', `it holds the settings of ${show(saved.name)}, not of ${show(name)}.`);
  if (!isVersion(saved.version))
    throw fail('version', `its version, ${show(saved.version)}, is not a whole number above 0.`);
  if (saved.version > version) throw newer(`version ${saved.version}`);
  if (!isPlainObject(saved.values)) throw fail('values', 'its "values" are not an object.');
  let values: Record<string, unknown> = saved.values;
  for (let from = saved.version; from < version; from++) {
    try {
      values = migrations[from]!(values) ?? values;
      if (!isPlainObject(values)) throw new Error(`it returned ${show(values)}, not an object`);
    } catch (cause) {
      const error = new UnreadableVersion(
        file,
        null,
        `the migration from version ${from} failed: ${messageOf(cause)}`,
        { cause },
      );
      throw Object.assign(error, { kind: 'migration' });
    }
  }
  return { ...saved, values };
}

export function writeSaved(saved: Saved, { name, version }: Schema, indent?: number): string {
  const head = { format: FORMAT, name, version };
  return JSON.stringify({ ...head, ...saved, ...head }, null, indent);
}
