// Loaded first into Jest, which compiles the same code anew for each spec file. An optimiser that starts later and
// inlines less spares a quarter of its time. The second flag is gone from the V8 of Node.js 22.
const { setFlagsFromString } = process.getBuiltinModule('node:v8');

setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=800000');
