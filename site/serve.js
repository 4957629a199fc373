import { serveSite } from './server.js';

(await serveSite(8081)).printUrls();
