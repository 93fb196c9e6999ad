// npm runs this after `npm install` in a clone, before `npm pack`, and when it installs from a git URL.
import { isInstalled, setUp } from './set-up.js';

const { npm_command: command, npm_config_omit: omit = '' } = process.env;
const leftOutBuildTools = ['ci', 'install'].includes(command) && omit.includes('dev') && !isInstalled();
if (!leftOutBuildTools) setUp();
