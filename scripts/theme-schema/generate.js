// Makes, from the widgets' own declarations, the three files that describe themes.
import { format, resolveConfig } from 'prettier';
import { readCatalog } from './catalog.js';
import { TYPE_IMPORTS, VALUE_TYPES } from './value-types.js';

const NOTICE = 'Written by "npm run schema". Do not edit.';
const ref = (name) => ({ $ref: `#/definitions/${name}` });
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
const themedKeys = (catalog) => Object.keys(catalog).filter((key) => !catalog[key].hidden);

function ownStylesOf({ styles = {}, states = [], attributes = {} }) {
  const perState = states.flatMap((state) =>
    Object.entries(attributes).map(([name, type]) => [`${state}_${name}`, type]),
  );
  return { ...Object.fromEntries(perState), ...styles };
}

function schemaOf(catalog, tokens) {
  const valueOf = (type) => {
    if (Array.isArray(type)) return { anyOf: [{ enum: type }, ref('token')] };
    return ref(type.replace('?', 'OrNull'));
  };
  const chainOf = (name) => (name ? [name, ...chainOf(catalog[name].base)] : []);
  const withStyles = Object.keys(catalog).filter((name) => Object.keys(ownStylesOf(catalog[name])).length);
  const entryOf = (name) => {
    const levels = chainOf(name).filter((level) => withStyles.includes(level));
    return {
      type: 'object',
      allOf: levels.map((level) => ref(`${level}Styles`)),
      propertyNames: { anyOf: levels.map((level) => ref(`${level}Names`)) },
    };
  };
  const keys = themedKeys(catalog);
  const byKey = (keyOf, valueOfKey) => Object.fromEntries(keys.map((key) => [keyOf(key), valueOfKey(key)]));
  const forLevels = (suffix, make) =>
    Object.fromEntries(withStyles.map((name) => [name + suffix, make(ownStylesOf(catalog[name]))]));
  const nullable = new Set(JSON.stringify(catalog).match(/\w+(?=\?")/g));
  const scheme = {
    tokens: {
      description: 'Named values, which styles and other tokens use as "$name".',
      type: 'object',
      properties: mapValues(tokens, (value) => ({ description: `In the built-in theme: ${JSON.stringify(value)}` })),
    },
    widgets: {
      description: 'Styles by class, or by class and variant as in "Button.danger".',
      type: 'object',
      properties: byKey((key) => key, ref),
      patternProperties: byKey((key) => `^${key}\\.`, ref),
      additionalProperties: { type: 'object' },
    },
  };
  const schemeRefs = { tokens: ref('tokens'), widgets: ref('widgets') };
  const part = { type: 'object', properties: schemeRefs, additionalProperties: false };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    $comment: NOTICE,
    title: 'Gesso theme',
    allowComments: true,
    allowTrailingCommas: true,
    type: 'object',
    required: ['version'],
    additionalProperties: false,
    properties: {
      $schema: { type: 'string' },
      version: { const: 1 },
      name: { type: 'string' },
      extends: {
        description: 'The name of a theme, or the path of a theme file.',
        anyOf: [{ enum: ['dark', 'light', 'contrast', 'pixel', 'fantasy', 'scifi'] }, { type: 'string' }],
      },
      ...schemeRefs,
      schemes: { type: 'object', properties: { light: part, dark: part }, additionalProperties: false },
    },
    definitions: {
      ...scheme,
      token: { type: 'string', pattern: '^\\$[A-Za-z_]' },
      ...mapValues(VALUE_TYPES, ([schema]) => ({ anyOf: [schema, ref('token')] })),
      ...Object.fromEntries([...nullable].map((type) => [`${type}OrNull`, { anyOf: [ref(type), { type: 'null' }] }])),
      ...forLevels('Styles', (styles) => ({ type: 'object', properties: mapValues(styles, valueOf) })),
      ...forLevels('Names', (styles) => ({ pattern: `^(${Object.keys(styles).join('|')})$` })),
      ...byKey((key) => key, entryOf),
    },
  };
}

function typesOf(catalog) {
  const typeOf = (type) =>
    Array.isArray(type)
      ? type.map((choice) => JSON.stringify(choice)).join(' | ')
      : VALUE_TYPES[type.replace('?', '')][1] + (type.endsWith('?') ? ' | null' : '');
  const membersOf = (styles) =>
    `{ ${Object.entries(styles)
      .map(([name, type]) => `${name}: ${typeOf(type)}`)
      .join('; ')} }`;
  // A class that no theme can name needs a type only as the base of another.
  const bases = new Set(Object.values(catalog).map(({ base }) => base));
  const typed = Object.entries(catalog).filter(([name, { hidden }]) => !hidden || bases.has(name));
  const entries = typed.map(([name, { base, styles, states, attributes }]) => {
    const parts = [
      base && `${base}Entry`,
      styles && `Entry<${membersOf(styles)}>`,
      states && `StateEntry<${typeOf(states)}, ${membersOf(attributes)}>`,
    ];
    return `type ${name}Entry = ${parts.filter(Boolean).join(' & ')};`;
  });
  const members = themedKeys(catalog).map(
    (key) => `readonly ${key}?: ${key}Entry; readonly [variant: \`${key}.\${string}\`]: ${key}Entry | undefined;`,
  );
  return `// ${NOTICE}${TYPE_IMPORTS}

    ${entries.join('\n')}

    /** A theme's entries. Those of the library's classes are typed. */
    export interface ThemeEntries { ${members.join('\n')} readonly [key: string]: object | undefined; }`;
}

/** Their contents, by path. */
export async function generate() {
  const { catalog, tokens } = await readCatalog();
  const files = {
    'theme.schema.json': JSON.stringify(schemaOf(catalog, tokens)),
    'src/generated/theme-entries.ts': typesOf(catalog),
    'src/generated/theme-catalog.ts': `// ${NOTICE}
      import type { CatalogClass } from '../theme-files/value-types.js';

      export const CATALOG: Readonly<Record<string, CatalogClass>> = ${JSON.stringify(catalog)};`,
  };
  for (const [filepath, text] of Object.entries(files))
    files[filepath] = await format(text, { ...(await resolveConfig(filepath)), filepath });
  return files;
}
