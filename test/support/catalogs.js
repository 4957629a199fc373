import { AssetStore, Translator } from 'gesso-gui';
import { fileOf } from './art.js';

/** A translator that has loaded one file, and the messages of the errors that it reported. */
export async function translatorOf(name, { content = fileOf(name), language = 'en', ...options } = {}) {
  const errors = [];
  const translator = new Translator({
    language,
    languages: [language],
    // A file of all languages has no place for one in its name.
    files: name.endsWith('.csv') ? name : `{language}/${name}`,
    assets: new AssetStore({ fetch: async () => new Response(content) }),
    onError: (error) => errors.push(error.message),
    ...options,
  });
  await translator.ready;
  return { translator, errors, say: (key, args) => translator.translate(key, args) };
}
