import { Comment, CommentTag, Converter, ReflectionKind } from 'typedoc';
import * as ui from '../dist/esm/src/index.js';
import { listStyles } from '../dist/esm/src/debug/index.js';

const STATE_STYLE = /^(base|over|down|off|focus|checked|checkedOver|invalid|accept|reject)(?=[A-Z])/;
const snakeCase = (name) => name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
const code = (value) => `\`${typeof value === 'function' ? 'a function' : JSON.stringify(value ?? null)}\``;

/** A new widget is in no GUI, so its styles are those of its class. */
function defaultsOf(type) {
  try {
    return listStyles(new type());
  } catch {
    // Such a class needs arguments.
    return listStyles(Reflect.construct(ui.Widget, [], type));
  }
}

/** What the built-in theme gives a class, from its own entry and those of its bases. */
function themeOf(type) {
  if (!type?.themeKey) return {};
  return { ...themeOf(Object.getPrototypeOf(type)), ...type.themeDefaults?.[type.themeKey] };
}

function tableOf(type) {
  const theme = themeOf(type);
  const rows = defaultsOf(type)
    .filter(({ name, value }) => !STATE_STYLE.test(name) || (value ?? theme[snakeCase(name)] ?? null) !== null)
    .sort((a, b) => a.name.localeCompare(b.name))
    .map(({ name, value }) => {
      const themed = theme[snakeCase(name)];
      return `| \`${name}\` | \`custom_${snakeCase(name)}\` | ${code(value)} | ${themed === undefined ? '' : code(themed)} |`;
    });
  return [
    'Each is an option, a live property and a static. Attributes of states are listed only where they have a value.',
    '',
    '| Option | Static | Default | In the built-in theme |',
    '| - | - | - | - |',
    ...rows,
  ].join('\n');
}

/** Gives each widget's page a table of its styles, in place of the hundreds of statics and state attributes. */
export function listStylesOfClasses(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    const isNoise = ({ name, flags, comment }) =>
      name.startsWith('custom_') || (flags.isInherited && !comment && STATE_STYLE.test(name));
    for (const member of project.getReflectionsByKind(ReflectionKind.Property))
      if (isNoise(member)) project.removeReflection(member);

    for (const page of project.getReflectionsByKind(ReflectionKind.Class)) {
      const type = ui[page.name];
      if (type !== ui.Widget && !(type?.prototype instanceof ui.Widget)) continue;
      (page.comment ??= new Comment()).blockTags.push(
        new CommentTag('@styles', [{ kind: 'text', text: tableOf(type) }]),
      );
    }
  });
}
