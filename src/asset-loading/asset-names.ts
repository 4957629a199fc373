import { show, suggest, UsageError } from '../errors.js';

/** One folder, several to try in turn, or those for each domain. The domain `''` is for names with none. */
export type AssetPaths = string | readonly string[] | Readonly<Record<string, string | readonly string[]>>;

/** The suffixes that files may have. Only these are asked for, as in `button.pixel.de@2x.png`. */
export interface AssetVariants {
  readonly themes?: readonly string[];
  readonly languages?: readonly string[];
  readonly pixelRatios?: readonly number[];
}

export interface Wanted {
  readonly theme: string | null;
  readonly language: string | null;
  readonly pixelRatio: number;
}

const IMAGE_FILE = /\.(png|jpe?g|webp|avif|gif|svg|bmp)$/i;
const OTHER_FILE = /\.(jsonc?|xml|fnt|txt|csv|[to]tf|woff2?|wav|mp3|ogg|opus|m4a|aac|flac|webm|bin)$/i;
/** `ui.atlas` may be that file, or a dotted name for `ui/atlas.json`. So with these endings both are tried. */
const DATA_FILE = /\.(atlas|plist|pot?|mo|arb|tsv|ya?ml|ftl|properties|strings|xlf|xliff|resx|toml|ini)$/i;
const ABSOLUTE = /^([a-z][\w+.-]*:\/\/|data:|blob:|\/)/i;
const URL_LIKE = /^\.\.?\//;
const DOMAIN = /^([\w-]+):/;

export const hasDomain = (name: string): boolean => !ABSOLUTE.test(name) && DOMAIN.test(name);
export const withoutQuery = (url: string): string => url.replace(/[?#].*/s, '');
export const isOtherFile = (name: string): boolean => OTHER_FILE.test(withoutQuery(name));
export const mayBeDataFile = (name: string): boolean => DATA_FILE.test(withoutQuery(name));

/** What a name such as `button@2x.png` says of its pixels in a GUI pixel. */
export const densityOf = (url: string): number =>
  Number(/@(\d+(?:\.\d+)?)x(?:\.9)?\.\w+$/.exec(withoutQuery(url))?.[1]) || 1;

/** A URL that a file gives, from that file's own. The result is never taken for an asset's name. */
export function besides(file: string, reference: string): string {
  const path = reference.replaceAll('\\', '/');
  if (ABSOLUTE.test(path) && !path.startsWith('/')) return reference;
  if (/^[a-z][\w+.-]*:\/\//i.test(file)) return new URL(path, file).href;
  if (path.startsWith('/') || /^(data|blob):/.test(file)) return path;
  const joined = withoutQuery(file).replace(/[^/]*$/, '') + path;
  return ABSOLUTE.test(joined) || URL_LIKE.test(joined) ? joined : `./${joined}`;
}

/** One spelling for a URL however it was reached, so that its file loads once. */
export function withoutDotSteps(url: string): string {
  if (/^(data|blob):/i.test(url)) return url;
  const [, root = '', path = '', query = ''] = /^((?:[a-z][\w+.-]*:)?\/\/[^/?#]*\/|\/)?([^?#]*)(.*)$/is.exec(url)!;
  const steps: string[] = [];
  for (const step of path.split('/')) {
    if (step === '..' && steps.length && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.') steps.push(step);
  }
  // A colon in the first step would be read as a scheme.
  return (root || (path.startsWith('./') && steps[0]?.includes(':') ? './' : '')) + steps.join('/') + query;
}

function basesOf(paths: AssetPaths, name: string, domain: string): string[] {
  const table = (typeof paths === 'string' || Array.isArray(paths) ? { '': paths } : paths) as Record<string, string>;
  if (!Object.hasOwn(table, domain)) {
    const domains = Object.keys(table).filter(Boolean);
    const fix = domains.length ? suggest(domain, domains) : `Give it { paths: { ${domain}: 'folder/' } }.`;
    throw new UsageError('AssetStore', `${show(name)} has ${domain ? 'an unknown' : 'no'} domain. ${fix}`);
  }
  return [table[domain]!].flat().map((base) => (base && !base.endsWith('/') ? `${base}/` : base));
}

/** The best first. Theme counts for more than language, and language for more than pixel ratio. */
function suffixesOf({ themes = [], languages = [], pixelRatios = [] }: AssetVariants, wanted: Wanted): string[] {
  const tag = `${wanted.language?.toLowerCase().replaceAll('_', '-')}-`;
  const spoken = languages.filter((language) => tag.startsWith(`${language.toLowerCase()}-`));
  const dotted = (names: readonly string[]) => [...names.map((name) => `.${name}`), ''];
  // The least that is sharp, then the sharper ones, then the sharpest of the rest.
  const cost = (ratio: number) => (ratio >= wanted.pixelRatio - 0.01 ? ratio : 1000 - ratio);
  const ratios = [...new Set([1, ...pixelRatios])].sort((a, b) => cost(a) - cost(b));
  return dotted(themes.filter((theme) => theme === wanted.theme)).flatMap((theme) =>
    dotted(spoken.sort((a, b) => b.length - a.length)).flatMap((language) =>
      ratios.map((ratio) => theme + language + (ratio === 1 ? '' : `@${ratio}x`)),
    ),
  );
}

/** The URLs that a name may be at, the best first. `extension` is for a name that has none. */
export function urlsOf(
  name: string,
  extension: string,
  paths: AssetPaths,
  variants: AssetVariants,
  wanted: Wanted,
): string[] {
  if (/^(data|blob):/i.test(name)) return [name];
  const isUrl = ABSOLUTE.test(name) || URL_LIKE.test(name);
  const domain = isUrl ? '' : (DOMAIN.exec(name)?.[1] ?? '');
  const rest = name.slice((domain && domain.length + 1) || 0);
  const path = withoutQuery(rest);
  const query = rest.slice(path.length);
  const hasExtension = IMAGE_FILE.test(path) || OTHER_FILE.test(path);
  const mayBeFile = (extension === 'json' || extension === 'bin') && DATA_FILE.test(path);
  if (isUrl && !hasExtension && !mayBeFile) return [name];

  function placesOf(file: string): string[] {
    const dot = file.lastIndexOf('.');
    const scales =
      !/@[\d.]+x(\.9)?$/.test(file.slice(0, dot)) && /\.(png|jpe?g|webp|avif|gif|json|xml|atlas)$/i.test(file);
    const suffixes = suffixesOf(scales ? variants : { ...variants, pixelRatios: [] }, wanted);
    return (isUrl ? [''] : basesOf(paths, name, domain)).flatMap((base) =>
      suffixes.map((suffix) => base + file.slice(0, dot) + suffix + file.slice(dot) + query),
    );
  }

  if (hasExtension || isUrl) return placesOf(path);
  const completed = `${path.includes('/') ? path : path.replaceAll('.', '/')}.${extension}`;
  return [...(mayBeFile ? placesOf(path) : []), ...placesOf(completed)];
}
