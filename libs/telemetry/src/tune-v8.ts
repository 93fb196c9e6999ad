import { setFlagsFromString } from 'node:v8';

/** Fits V8 to a service that shares a small machine with its database. */
export function tuneV8(): void {
  // On a machine with much memory, V8 would let garbage grow to four times what is in use.
  setFlagsFromString('--heap-growing-percent=50');
  // Left alone, the optimising compiler takes a quarter of two cores in the first seconds of a rush. These make it
  // inline less and start later. The second is gone from the V8 of Node.js 22.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=400000');
}
