import { Injectable } from '@nestjs/common';
import { changeAs } from '#coursework';
import { Database, type Member, type Prisma, type Role } from '#database';
import { enrol, LMS_AUTHORS, PlatformAccess, PlatformFailure, readRoster } from '#lti';
import type { LmsContext, Platform } from '#lti';
import { Refusal } from '../../platform/http/refusal.js';
import { FRESH_MS } from './contexts.js';
import type { VerifiedLaunch } from './launch-verifier.js';

type LmsUser = Prisma.LtiUserModel;

/** Decides who a launch is in geograde, where its roles alone would mislead. */
@Injectable()
export class LaunchPeople {
  constructor(
    private readonly database: Database,
    private readonly access: PlatformAccess,
  ) {}

  async memberFor({ platform, launch }: VerifiedLaunch, context: LmsContext): Promise<Member> {
    const { person, message } = launch;
    const { courseId } = context;
    const where = { courseId_userId: { courseId, userId: person.userId } };
    const user = await this.database.ltiUser.findUnique({ where });
    const known = user && (await this.database.member.findUniqueOrThrow({ where: { id: user.memberId } }));
    const staff = known?.role === 'student' ? null : known;
    if (person.onlooker) return staff ?? this.turnAway(known);
    if (platform.product !== 'moodle') return enrol(this.database, courseId, person, 'launch');

    // Moodle's launch says Instructor for any teacher and Learner after "Switch role to student". Its roster is
    // not fooled by the switch, and says Instructor, as Deep Linking does, only of those who may edit the course.
    const listedAs = (): Promise<Role | null | undefined> => this.listedAs(platform, context, person.userId);
    if (person.role === 'student' && staff && user!.role !== 'student' && (await listedAs()) !== 'student')
      return staff.active ? this.previewOf(staff, user!) : staff;
    let listed: Role | null | undefined = 'deepLinking' in message ? 'instructor' : undefined;
    let { role } = person;
    if (role === 'instructor' && platform.nonEditingAsTa && !listed && user?.listedAs !== 'instructor') {
      const fresh = Date.now() - Number(context.rosterSyncedAt) < FRESH_MS;
      listed = (fresh && user?.listedAs) || (await listedAs());
      // A manager is in no roster. With no roster to ask, the lesser role is the safe one.
      if (listed === 'student' || listed === undefined) role = 'ta';
    }
    const member = await enrol(this.database, courseId, { ...person, role }, 'launch');
    if (listed) await this.database.ltiUser.update({ where, data: { listedAs: listed } });
    return member;
  }

  /** Their role in the roster as it is now: null if they are not in it, undefined if it cannot be read. */
  private async listedAs(
    platform: Platform,
    { rosterUrl }: LmsContext,
    userId: string,
  ): Promise<Role | null | undefined> {
    if (!rosterUrl) return undefined;
    try {
      const roster = await readRoster(this.access, platform, rosterUrl);
      return roster.find((entry) => entry.userId === userId)?.role ?? null;
    } catch (error) {
      if (error instanceof PlatformFailure) return undefined;
      throw error;
    }
  }

  /** A test student with no user of the LMS behind it, so that nothing is counted or sent. */
  private previewOf({ courseId, name }: Member, { memberId }: LmsUser): Promise<Member> {
    return changeAs(this.database, LMS_AUTHORS.launch, async (transaction) => {
      // The update makes a second tab wait its turn.
      const { previewId } = await transaction.ltiUser.update({
        where: { memberId },
        data: { seenAt: new Date() },
      });
      const kept =
        previewId && (await transaction.member.findFirst({ where: { id: previewId, role: 'student' } }));
      if (kept) return kept;
      const preview = await transaction.member.create({
        data: { courseId, name: `${name} (as a student)`, role: 'student', testUser: true },
      });
      await transaction.ltiUser.update({ where: { memberId }, data: { previewId: preview.id } });
      return preview;
    });
  }

  private async turnAway(student: Member | null): Promise<never> {
    if (student?.active) {
      await changeAs(this.database, LMS_AUTHORS.launch, async (transaction) => {
        await transaction.ltiUser.update({ where: { memberId: student.id }, data: { left: true } });
        await transaction.member.update({ where: { id: student.id }, data: { active: false } });
      });
    }
    throw new Refusal(
      403,
      "geograde opens for the students and teachers of a course, and the LMS lists you as an observer or a designer.\nGrades are in the LMS's own gradebook. To work on the assignments, ask for a teacher's or a teaching assistant's role.",
    );
  }
}
