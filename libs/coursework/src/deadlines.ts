export const MINUTE_MS = 60_000;

/** A time when the service took no work, in milliseconds. */
export type Outage = [start: number, end: number];

/** After an outage, pages that were retrying need this long to get through. */
const RETRY_MS = 15_000;
export const LONGEST_GRACE_MS = 10 * MINUTE_MS;

/** Work is on time for as long after an outage as it lasted, but for one to ten minutes. */
export function graceAfter([start, end]: Outage): number {
  return Math.min(Math.max(end - start, MINUTE_MS), LONGEST_GRACE_MS);
}

/** A deadline on a whole minute lasts through that minute: "due 23:59" takes work at 23:59:59. */
export function lastInstant(deadline: Date): number {
  const time = deadline.getTime();
  return time % MINUTE_MS === 0 ? time + MINUTE_MS - 1 : time;
}

/** Null is no deadline, and so the latest of all. */
export function later(one: Date | null, other: Date | null): Date | null {
  return one && other && (lastInstant(other) > lastInstant(one) ? other : one);
}

/** A deadline that falls in an outage, or in the grace after it, moves to the end of the grace. Outages are in order. */
export function pastOutages(deadline: number, outages: readonly Outage[]): number {
  return outages.reduce(
    (moved, outage) => (outage[0] > moved ? moved : Math.max(moved, outage[1] + graceAfter(outage))),
    deadline,
  );
}

/** When a clock that runs from `start` to `end` runs out, if it stands still during outages. They may overlap. */
export function clockEnd(start: number, end: number, outages: readonly Outage[]): number {
  let counted = start;
  for (const [from, to] of outages) {
    if (from > end || to <= counted) continue;
    end = Math.max(end + to - Math.max(from, counted), to + RETRY_MS);
    counted = to;
  }
  return end;
}
