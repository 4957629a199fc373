import { join } from 'node:path';
import { preview } from 'vite';

/** Serves `site/out/` on loopback. Port 0 takes any free one. */
export const serveSite = (port) =>
  preview({
    root: import.meta.dirname,
    configFile: false,
    appType: 'mpa',
    build: { outDir: join(import.meta.dirname, 'out') },
    preview: { host: '127.0.0.1', port },
  });
