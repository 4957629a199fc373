import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeApi } from '../../scripts/api.js';

test.each(Object.entries(describeApi()))(
  '%s matches the build. If the change is meant, run "npm run api"',
  (path, text) => {
    expect(readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8').replaceAll('\r\n', '\n')).toBe(text);
  },
);
