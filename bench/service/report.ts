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

export async function millisecondsOf(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}
