// Jest's environment for Node, without what makes it slow.
import { AsyncLocalStorage } from 'node:async_hooks';
import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

// Jest's sandbox looks up every global through a proxy, which makes arithmetic several times slower. A script's
// own constants are found first, and directly. Those that tests replace, such as Date, are left alone.
const NAMES = `Array, ArrayBuffer, BigInt, Boolean, Error, Float64Array, Int32Array, JSON, Map, Math, Number, Object,
  Promise, Reflect, RegExp, Set, String, Symbol, Uint8Array, Uint32Array, WeakMap, WeakSet, isFinite, isNaN`;

/** For ports.ts, which Jest loads afresh for each spec file. */
const portsGiven = new Set();

// Jest and Playwright make a new AsyncLocalStorage for each spec file. Before Node.js 24, one that has been used slows
// every later promise until it is disabled.
const storages = new Set();
const { run } = AsyncLocalStorage.prototype;
AsyncLocalStorage.prototype.run = function (...args) {
  storages.add(this);
  return run.apply(this, args);
};

export default class Environment extends TestEnvironment {
  constructor(...settings) {
    super(...settings);
    this.global.portsGiven = portsGiven;
    runInContext(`const { ${NAMES} } = globalThis;`, this.context);
  }

  async teardown() {
    await super.teardown();
    for (const storage of storages) storage.disable();
    storages.clear();
  }
}
