import type { RosterRow } from '#contracts';
import type { Member } from '#database';
import { simplified } from './columns.js';
import type { Listed, Person, RowNote } from './people.js';

export type Known = Pick<Member, 'id' | 'name' | 'email' | 'studentNumber' | 'role' | 'active' | 'testUser'>;
type Identity = Pick<Person, 'name' | 'email' | 'studentNumber'>;

export interface RosterPlan extends Omit<Listed, 'people'> {
  /** Each row as the member will be, with the id of the member that it matched. */
  rows: (RosterRow & { id?: string })[];
  missing: Known[];
}

/** "Able, Anne" and "Anne Able" are one name. */
function sameName(a: Identity, b: Identity): boolean {
  const key = ({ name }: Identity): string => name.split(/[ ,]+/).map(simplified).sort().join();
  return a.name === b.name || key(a) === key(b);
}

class Directory<T extends Identity> {
  private readonly emails = new Map<string | null, T>();
  private readonly numbers = new Map<string | null, T>();

  add(entry: T): void {
    if (entry.email) this.emails.set(entry.email, entry);
    if (entry.studentNumber) this.numbers.set(numberKey(entry), entry);
  }

  find(person: Identity): { byEmail?: T; byNumber?: T } {
    return { byEmail: this.emails.get(person.email), byNumber: this.numbers.get(numberKey(person)) };
  }
}

/** A spreadsheet drops leading zeros, which must not make a second student. */
function numberKey({ studentNumber }: Identity): string | null {
  return studentNumber && studentNumber.toLowerCase().replace(/^0+(?=\d)/, '');
}

/** Someone listed twice, as in two sections, is skipped; two people with one email or number are a fault. */
function withoutRepeats({ people, skipped, faults }: Listed): Listed {
  const result: Listed = { people: [], skipped: [...skipped], faults: [...faults] };
  const seen = new Directory<Person>();
  for (const person of people) {
    const { row } = person;
    const { byEmail, byNumber } = seen.find(person);
    const earlier = byEmail ?? byNumber;
    if (!earlier) {
      seen.add(person);
      result.people.push(person);
    } else if (
      sameName(earlier, person) &&
      earlier.email === person.email &&
      numberKey(earlier) === numberKey(person)
    ) {
      result.skipped.push({ row, reason: `It repeats row ${earlier.row}.` });
    } else {
      const shared = byEmail ? `email ${person.email}` : `student number ${person.studentNumber}`;
      result.faults.push({ row, reason: `The ${shared} is also in row ${earlier.row}, with other details.` });
    }
  }
  return result;
}

/** A blank cell keeps what is stored, and an import never changes a role. */
function updated(member: Known, person: Person): RosterPlan['rows'][number] {
  const hasName = person.name !== person.email;
  const next = {
    name: hasName ? person.name : member.name,
    email: person.email ?? member.email,
    studentNumber:
      !person.studentNumber || numberKey(person) === numberKey(member)
        ? member.studentNumber
        : person.studentNumber,
  };
  const notes = [
    next.name !== member.name && `was named ${member.name}`,
    next.email !== member.email && `email was ${member.email ?? 'empty'}`,
    next.studentNumber !== member.studentNumber && `number was ${member.studentNumber ?? 'empty'}`,
    !member.active && 'access is restored',
  ].filter(Boolean);
  const change =
    notes.length > 0
      ? { change: 'updated' as const, note: notes.join('; ') }
      : { change: 'unchanged' as const };
  return { id: member.id, row: person.row, ...next, role: member.role, ...change };
}

/** Matches rows to members by email, or else by student number, and says what an import would do. */
export function planRoster(listed: Listed, members: Known[]): RosterPlan {
  const { people, skipped, faults } = withoutRepeats(listed);
  const directory = new Directory<Known>();
  for (const member of members) directory.add(member);
  const rows: RosterPlan['rows'] = [];
  const matched = new Map<Known, number>();
  for (const person of people) {
    const { row } = person;
    const { byEmail, byNumber } = directory.find(person);
    const member = byEmail ?? byNumber;
    // A number under a new email and a new name is more likely a slip than the same student.
    const isOther =
      byNumber &&
      (byEmail ? byEmail !== byNumber : person.email && byNumber.email && !sameName(byNumber, person));
    if (isOther)
      faults.push({ row, reason: `The student number ${person.studentNumber} belongs to ${byNumber.name}.` });
    else if (!member) rows.push({ ...person, change: 'added' });
    else if (matched.has(member))
      faults.push({ row, reason: `It is the same member as row ${matched.get(member)}.` });
    else if (member.role !== 'student') skipped.push({ row, reason: `${member.name} is on the staff.` });
    else rows.push(updated(member, person));
    if (member) matched.set(member, row);
  }
  const byRow = (a: RowNote, b: RowNote): number => a.row - b.row;
  return {
    rows,
    skipped: skipped.sort(byRow),
    faults: faults.sort(byRow),
    missing: members.filter(
      (member) => member.role === 'student' && member.active && !member.testUser && !matched.has(member),
    ),
  };
}
