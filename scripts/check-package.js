// Runs publint, and arethetypeswrong on every entry point, on the package as it is built.
import { execSync } from 'node:child_process';
import { themeNames } from './theme-names.js';

// Both tools pack the package, which would otherwise build it again.
const run = (command) =>
  execSync(command, { stdio: 'inherit', env: { ...process.env, npm_config_ignore_scripts: 'true' } });

// arethetypeswrong does not expand the "*" in "./themes/*" by itself.
const themes = themeNames.map((name) => `themes/${name}`);

run('publint --strict');
run(`attw --pack . --format ascii --exclude-entrypoints theme.schema.json --include-entrypoints ${themes.join(' ')}`);
