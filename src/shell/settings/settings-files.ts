import { tooLarge } from '../../files/decode.js';
import { askForFile, offerDownload } from '../../host/dom-files.js';
import { type AssetOptions, storeFor } from '../../asset-loading/asset-store.js';
import { LARGEST_SETTINGS } from './saved-format.js';
import type { Settings } from './settings.js';

/** Fetches a JSON file of values, and gives it to `settings.configure`. */
export async function loadConfig(
  settings: Pick<Settings, 'configure'>,
  name: string,
  options: AssetOptions = {},
): Promise<void> {
  const [bytes, url] = await storeFor('loadConfig', options).find(
    name,
    'json',
    { signal: options.signal },
    LARGEST_SETTINGS,
  );
  settings.configure(bytes, url);
}

/** Has the browser save the player's settings as a file. */
export function exportSettings(
  settings: Pick<Settings, 'name' | 'export'>,
  fileName = `${settings.name}-settings.json`,
): void {
  offerDownload(fileName, settings.export());
}

/**
 * Asks the player for such a file, which a browser allows only after a click or a key. It gives false if none is
 * picked, and rejects with a FileError if it cannot be read.
 */
export async function importSettings(settings: Pick<Settings, 'import'>): Promise<boolean> {
  const file = await askForFile('.json,application/json');
  if (file && file.size > LARGEST_SETTINGS) throw tooLarge(file.name, LARGEST_SETTINGS);
  if (file) settings.import(await file.arrayBuffer(), file.name);
  return !!file;
}
