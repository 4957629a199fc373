// Run it after a build.
import { writeFileSync } from 'node:fs';
import { describeApi } from './api.js';

for (const [path, text] of Object.entries(describeApi())) writeFileSync(path, text);
