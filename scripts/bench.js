// `npm run bench`. See `npm run bench -- --help`.
import { setUp } from './set-up.js';

setUp();
await import('../dist/bench/main.js');
