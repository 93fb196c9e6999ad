import { DateTime } from 'luxon';
import { useCourse } from './context.js';

export interface CourseClock {
  /** "Mon 1 Mar 2027, 17:00"; with `seconds`, to the second. */
  format: (instant: string, options?: { seconds?: boolean }) => string;
  /** The value for an `<input type="datetime-local">`. */
  toInput: (instant: string | null) => string;
  /** "Europe/Paris", without underscores. */
  zone: string;
}

/** Times on the clocks of the course, wherever the viewer is. */
export function useCourseClock(): CourseClock {
  const { timeZone } = useCourse();
  const read = (text: string): DateTime => DateTime.fromISO(text, { zone: timeZone, locale: 'en-GB' });
  return {
    format: (instant, options) =>
      read(instant).toFormat(`ccc d LLL yyyy, HH:mm${options?.seconds ? ':ss' : ''}`),
    toInput: (instant) => (instant ? read(instant).toFormat("yyyy-MM-dd'T'HH:mm") : ''),
    zone: timeZone.replaceAll('_', ' '),
  };
}
