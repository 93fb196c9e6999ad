import { isOutage } from '#database';
import { PlatformFailure } from '#lti';
import { logger } from '#telemetry';

/** A fault of our own is put down to the score or roster in hand, so that it backs off and blocks no other. */
export function asPlatformFailure(error: unknown): PlatformFailure {
  if (error instanceof PlatformFailure) return error;
  if (isOutage(error)) throw error;
  logger.error({ err: error }, 'cannot do what an LMS is owed');
  return new PlatformFailure('faulted', "geograde met an error of its own; the worker's log has the cause.");
}
