export const whole = (value: number): string => Math.round(value).toLocaleString('en');

/** Prints one measurement and, if it has a target, whether that was met. */
export function report(what: string, measured: string, target?: string, met?: boolean): void {
  const verdict = target ? `${target}: ${met ? 'met' : 'MISSED'}` : '';
  console.log(`  ${what.padEnd(54)}${measured.padEnd(26)}${verdict}`.trimEnd());
}

/** The value that `share` of all the values do not exceed. */
export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? NaN;
}

export const median = (values: number[]): number => percentile(values, 0.5);

/** Prints how long one kind of request took, against the target for all of a student's requests. */
export function reportWaits(kind: string, waits: number[]): void {
  const p99 = percentile(waits, 0.99);
  report(
    `${kind}, p50 and p99`,
    `${whole(median(waits))} and ${whole(p99)} ms`,
    'p99 under 500 ms',
    p99 < 500,
  );
}

export async function millisecondsOf(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}
