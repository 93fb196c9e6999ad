// Jest's sandbox looks up every global through a proxy, which makes arithmetic several times slower. A script's
// own constants are found first, and directly. Those that tests replace, such as Date, are left alone.
import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

const NAMES = `Array, ArrayBuffer, BigInt, Boolean, Error, Float64Array, Int32Array, JSON, Map, Math, Number, Object,
  Promise, Reflect, RegExp, Set, String, Symbol, Uint8Array, Uint32Array, WeakMap, WeakSet, isFinite, isNaN`;

/** For ports.ts, which Jest loads afresh for each spec file. */
const portsGiven = new Set();

export default class FastGlobals extends TestEnvironment {
  constructor(...settings) {
    super(...settings);
    this.global.portsGiven = portsGiven;
    runInContext(`const { ${NAMES} } = globalThis;`, this.context);
  }
}
