import type { PlatformFailure } from '#lti';

const LONGEST_PAUSE = 120;
const LONGEST_SCORE_WAIT = 3600;

/**
 * The wait after a failed reading of a roster or of columns. It is longer than a platform's pause, since readings go
 * before grades in its turn, and one that fails ends the turn.
 */
export const READ_AGAIN_MS = 5 * 60_000;

/** Seconds for which a platform is left alone, when it had already failed `failures` times in a row. */
export function platformPause({ kind, retryAfter }: PlatformFailure, failures: number): number {
  // A 500 may be about one student or one locked column, so the others wait for it only a moment.
  return Math.max(retryAfter, kind === 'faulted' ? 1 : Math.min(2 ** failures, LONGEST_PAUSE));
}

/** Seconds until a score is tried again, when it had already failed `tries` times. */
export function scoreWait({ kind }: PlatformFailure, tries: number): number {
  return Math.min(2 ** (tries + 1), kind === 'unavailable' ? LONGEST_PAUSE : LONGEST_SCORE_WAIT);
}

/** When to look again at what waits for `time`. If that has passed, it waits to hear whether an outage has moved it. */
export function nextLook(time: Date, now: Date): Date {
  return time > now ? time : new Date(+now + 1000);
}
