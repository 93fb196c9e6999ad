import { rmSync } from 'node:fs';
import { scratchFolder } from '../../test/support/database.js';
import { startServe } from '../../test/support/service-command.js';
import { median, millisecondsOf, report } from './report.js';

const RESTARTS = 3;
const flags = ['--demo'];

export async function run(): Promise<void> {
  console.log(
    `Starting "geograde serve --demo", until it says that it is ready; restarts are the median of ${RESTARTS}`,
  );
  const folder = scratchFolder();
  const started = performance.now();
  let serving = await startServe(folder, { flags });
  report(
    'First start, making the database and the demo',
    `${((performance.now() - started) / 1000).toFixed(1)} s`,
  );

  for (const [signal, what] of [
    ['SIGINT', 'Stopping with Ctrl-C and starting again'],
    ['SIGKILL', 'Starting again after SIGKILL'],
  ] as const) {
    const times = [];
    for (let count = 0; count < RESTARTS; count++) {
      times.push(
        await millisecondsOf(async () => {
          await serving.stop(signal);
          serving = await startServe(folder, { flags, port: serving.port });
        }),
      );
    }
    report(what, `${(median(times) / 1000).toFixed(1)} s`, 'within 5 s', median(times) <= 5000);
  }
  await serving.stop();
  rmSync(folder, { recursive: true, force: true });
}
