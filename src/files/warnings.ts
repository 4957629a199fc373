import { FileError } from './file-error.js';

/** Hears of something in a file that loads all the same, but perhaps not as its author meant. */
export type OnFileError = (error: FileError) => void;

/** Reports a problem, unless one of the same kind has been reported for this file. */
export type Warn = (kind: string, problem: string) => void;

export const logWarning: OnFileError = (error) => console.warn(error.message);

export function warningsFor(file: string, onError: OnFileError = logWarning): Warn {
  const reported = new Set<string>();
  return (kind, problem) => {
    if (reported.has(kind)) return;
    reported.add(kind);
    onError(new FileError(file, null, problem));
  };
}
