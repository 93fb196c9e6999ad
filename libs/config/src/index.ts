export { Config, httpUrl, loadConfig, readSettings, type Settings } from './config.js';
export { packageRoot, packageVersion } from './package-root.js';
export { SetupError } from './setup-error.js';
export { checkPortIsFree, explainListenError, freePort } from './ports.js';
