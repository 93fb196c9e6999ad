import { Injectable } from '@nestjs/common';
import { Config } from '#config';
import type { LmsChoice, LmsChosen } from '#contracts';
import { Database, type Member } from '#database';
import { ToolKeys } from '#lti';
import type { CourseCaller } from '../../access/caller.js';
import { notFound, Refusal } from '../../http/refusal.js';
import type { DeepLinking } from '../launch/launch-message.js';
import { deepLinkResponse } from './deep-link.js';
import { Links, type Activity } from './links.js';
import { Tickets } from './tickets.js';

/** Long enough to build an assignment in the picker. */
const CHOICE_MS = 4 * 3600_000;

/** The LMS asks what to link to, or an activity that it already has needs an assignment. */
type Question = { deepLinking: DeepLinking } | { link: Activity };

/** An instructor's choice of what an activity in the LMS opens. */
@Injectable()
export class ChoicesService {
  constructor(
    private readonly database: Database,
    private readonly config: Config,
    private readonly keys: ToolKeys,
    private readonly tickets: Tickets,
    private readonly links: Links,
  ) {}

  /** The path of the picker, with a ticket that only this member can use. */
  async pickerFor({ id, courseId }: Member, question: Question): Promise<string> {
    const ticket = await this.tickets.write(`choice:${id}`, question, new Date(Date.now() + CHOICE_MS));
    return `/staff/courses/${courseId}/lms/choose?ticket=${ticket}`;
  }

  async choose(
    { courseId, memberId }: CourseCaller,
    { ticket, assignmentId }: LmsChoice,
  ): Promise<LmsChosen> {
    const question = await this.tickets.read<Question>(`choice:${memberId}`, ticket);
    if (!question)
      throw new Refusal(410, 'This page has been open too long. Close it, and start again from the LMS.');
    const assignment = assignmentId === null ? null : await this.publish(courseId, assignmentId);
    if ('link' in question) {
      await this.links.bind(courseId, question.link, assignmentId);
      return { returnTo: null };
    }
    const { platformId } = await this.database.ltiContext.findUniqueOrThrow({ where: { courseId } });
    const platform = await this.database.ltiPlatform.findUniqueOrThrow({ where: { id: platformId } });
    const claims = deepLinkResponse(
      platform,
      question.deepLinking,
      assignment,
      `${this.config.publicUrl}/lti/launch`,
    );
    return {
      returnTo: { url: question.deepLinking.deep_link_return_url, jwt: await this.keys.sign(claims) },
    };
  }

  /** A link to a draft would lead students nowhere. */
  private async publish(courseId: string, id: string) {
    const { count } = await this.database.assignment.updateMany({
      where: { id, courseId },
      data: { published: true },
    });
    if (count === 0) throw notFound('assignment');
    return this.database.assignment.findUniqueOrThrow({ where: { id }, include: { problems: true } });
  }
}
