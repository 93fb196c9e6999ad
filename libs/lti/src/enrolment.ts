import { z } from 'zod';
import { changeAs, THE_LMS } from '#coursework';
import { isDuplicate, type Database, type Member, type Prisma } from '#database';
import { lmsText } from './fields.js';
import { higherRole, type LmsRole } from './roles.js';
import { sectionChanges, type LmsSections } from './sections.js';

/** Someone as a launch or a roster tells of them. Only the id is never withheld. */
export interface Person extends LmsRole, LmsSections {
  userId: string;
  /** See `isOnlooker`. */
  onlooker?: boolean;
  name?: string;
  email?: string;
  studentNumber?: string;
}

/** A launch and a roster name people with the same fields. */
export const namesSchema = z.object({
  name: lmsText,
  given_name: lmsText,
  family_name: lmsText,
  email: lmsText,
});

export function namesOf(names: z.infer<typeof namesSchema>): Pick<Person, 'name' | 'email'> {
  const { name, given_name, family_name, email = '' } = names;
  return {
    name: name ?? ([given_name, family_name].join(' ').trim() || undefined),
    email: /^[^\s@]+@[^\s@]+$/.test(email) ? email.toLowerCase() : undefined,
  };
}

/** Whom the history names for a change to a member, by where we heard of it. */
export const LMS_AUTHORS = {
  launch: { ...THE_LMS, via: 'a launch' },
  roster: { ...THE_LMS, via: 'its roster' },
};

type Source = keyof typeof LMS_AUTHORS;
type LmsUser = Prisma.LtiUserModel;

/** What changes in a member whom the LMS names again. What staff set by hand stays until the LMS changes. */
export function changesTo(
  user: Pick<LmsUser, 'role' | 'left'>,
  person: Person,
  source: Source,
): Partial<Member> {
  const given = person.role ?? 'student';
  // Moodle's roster lists a non-editing teacher as a learner.
  const role = source === 'roster' ? higherRole(given, user.role) : given;
  return {
    name: person.name,
    studentNumber: person.studentNumber,
    role: role === user.role ? undefined : role,
    active: user.left ? true : undefined,
    testUser: person.testUser || undefined,
  };
}

/** Finds or makes the member for an LMS user. People are matched by the LMS's id alone, never by email. */
export async function enrol(
  database: Database,
  courseId: string,
  person: Person,
  source: Source,
): Promise<Member> {
  const save = (transaction: Prisma.TransactionClient): Promise<Member> =>
    saveMember(transaction, courseId, person, source);
  // A race can be lost for the email and then for the user id. The next try sees the winner's row.
  for (let races = 0; ; races++) {
    try {
      return await changeAs(database, LMS_AUTHORS[source], save);
    } catch (error) {
      if (!isDuplicate(error) || races === 2) throw error;
    }
  }
}

function isUpToDate(member: Member, user: LmsUser, person: Person): boolean {
  const { role, active, ...details } = { ...changesTo(user, person, 'roster'), email: person.email };
  const same = Object.entries(details).every(
    ([field, value]) => value === undefined || value === member[field as keyof Member],
  );
  const moved = Object.values(sectionChanges(member, user, person)).some((change) => change !== undefined);
  return same && !moved && !role && !active;
}

/** Enrols the people of a roster. Most are known and unchanged, and cost no write. */
export async function enrolAll(database: Database, courseId: string, people: Person[]): Promise<void> {
  const users = new Map(
    (await database.ltiUser.findMany({ where: { courseId } })).map((user) => [user.userId, user]),
  );
  const members = new Map(
    (await database.member.findMany({ where: { courseId } })).map((member) => [member.id, member]),
  );
  for (const person of people) {
    const user = users.get(person.userId);
    const member = user && members.get(user.memberId);
    if (!member || !isUpToDate(member, user, person)) await enrol(database, courseId, person, 'roster');
  }
}

async function saveMember(
  transaction: Prisma.TransactionClient,
  courseId: string,
  person: Person,
  source: Source,
): Promise<Member> {
  const { userId, studentNumber, testUser, sections, sectionsOnly } = person;
  const user = await transaction.ltiUser.findUnique({ where: { courseId_userId: { courseId, userId } } });
  const taken =
    person.email && (await transaction.member.count({ where: { courseId, email: person.email } }));
  const email = taken ? undefined : person.email;
  if (user) {
    const member = await transaction.member.findUniqueOrThrow({ where: { id: user.memberId } });
    const changes = { ...changesTo(user, person, source), ...sectionChanges(member, user, person) };
    await transaction.ltiUser.update({
      where: { memberId: user.memberId },
      data: { role: changes.role, sections, sectionsOnly, left: false, seenAt: new Date() },
    });
    return transaction.member.update({ where: { id: user.memberId }, data: { ...changes, email } });
  }
  const name = person.name ?? `LMS user ${userId.slice(0, 12)}`;
  const role = person.role ?? 'student';
  const member = await transaction.member.create({
    data: { courseId, name, email, studentNumber, role, testUser, sections, sectionsOnly },
  });
  await transaction.ltiUser.create({
    data: { memberId: member.id, courseId, userId, role, sections, sectionsOnly },
  });
  return member;
}
