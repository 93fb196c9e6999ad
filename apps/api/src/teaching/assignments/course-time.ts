import { DateTime } from 'luxon';
import { badField } from '../../platform/http/refusal.js';

const HAS_OFFSET = /(Z|[+-]\d\d:\d\d)$/;

/**
 * The instant of an ISO time; one without an offset is read on the clocks of `timeZone`. A time that those
 * clocks skip or show twice is refused, since either guess would move a deadline by an hour.
 */
export function courseTime<Unset extends null | undefined>(
  field: string,
  text: string | Unset,
  timeZone: string,
): Date | Unset {
  if (typeof text !== 'string') return text;
  const time = DateTime.fromISO(text, { zone: timeZone });
  if (!(time.year >= 1970 && time.year <= 2999))
    throw badField(field, 'must lie between the years 1970 and 2999');
  if (HAS_OFFSET.test(text)) return time.toJSDate();
  const clock = text.slice(0, 16);
  if (time.toFormat("yyyy-MM-dd'T'HH:mm") !== clock) {
    throw badField(field, `the clocks in ${timeZone} skip ${clock.replace('T', ' ')}; choose another time`);
  }
  const offsets = time.getPossibleOffsets().map((possible) => possible.toFormat('ZZ'));
  if (offsets.length > 1) {
    throw badField(
      field,
      `the clocks in ${timeZone} show ${clock.replace('T', ' ')} twice; choose another time, or add ${offsets.join(' or ')}`,
    );
  }
  return time.toJSDate();
}

/** The time as the course's clocks show it, for a message. */
export function spokenTime(time: Date, timeZone: string): string {
  return DateTime.fromJSDate(time, { zone: timeZone })
    .setLocale('en-GB')
    .toFormat("d LLLL yyyy 'at' HH:mm ZZZZ");
}

type Dates<Time> = Record<'opensAt' | 'dueAt' | 'closesAt', Time>;

/** The dates that a student or a section is given. One that is left out is null. */
export function ownDates(
  { opensAt, dueAt, closesAt }: Partial<Dates<string | null>>,
  timeZone: string,
): Dates<Date | null> {
  return {
    opensAt: courseTime('opensAt', opensAt ?? null, timeZone),
    dueAt: courseTime('dueAt', dueAt ?? null, timeZone),
    closesAt: courseTime('closesAt', closesAt ?? null, timeZone),
  };
}

export function datesView({ opensAt, dueAt, closesAt }: Dates<Date | null>): Dates<string | null> {
  return {
    opensAt: opensAt?.toISOString() ?? null,
    dueAt: dueAt?.toISOString() ?? null,
    closesAt: closesAt?.toISOString() ?? null,
  };
}

export function checkOrder({ opensAt, dueAt, closesAt }: Partial<Dates<Date | null>>): void {
  if (opensAt && dueAt && dueAt <= opensAt) throw badField('dueAt', 'must come after the opening time');
  if (opensAt && closesAt && closesAt <= opensAt)
    throw badField('closesAt', 'must come after the opening time');
  if (dueAt && closesAt && closesAt < dueAt) throw badField('closesAt', 'cannot come before the due time');
}
