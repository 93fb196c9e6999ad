// A teaching assistant may be limited to their sections. Such a caller is shut out of every route that has not said
// how it keeps to them: by naming one student in its path, by taking `@Seen()`, or with `@ShowsNoStudents()`.
import {
  createParamDecorator,
  Injectable,
  SetMetadata,
  type ExecutionContext,
  type PipeTransform,
} from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { Database } from '#database';
import { isId } from '../http/ids.js';
import { notFound, Refusal } from '../http/refusal.js';
import type { CourseCaller } from './caller.js';

const KEEPS_TO_SECTIONS = Symbol('keeps to sections');

/** The ids of the students whom a request is about, or undefined for the whole course. */
export type SeenStudents = string[] | undefined;

export const isSeen = (seen: SeenStudents, memberId: string): boolean => !seen || seen.includes(memberId);

/** The SQL for "this member counts in the class". `seen` names the parameter that holds the `SeenStudents`. */
export const inClass = (seen: string): string =>
  `"role" = 'student' AND "active" AND NOT "testUser" AND (${seen}::uuid[] IS NULL OR "id" = ANY (${seen}))`;

/** For a route, or a controller, that tells nothing of any student and changes nothing of theirs. */
export const ShowsNoStudents = (): MethodDecorator & ClassDecorator => SetMetadata(KEEPS_TO_SECTIONS, true);

type Request = FastifyRequest<{ Params: { memberId?: string }; Querystring: { section?: unknown } }>;

/** The sections of each request's caller, if they are limited to them. */
const limits = new WeakMap<FastifyRequest, string[]>();

@Injectable()
export class SectionLimit {
  constructor(private readonly database: Database) {}

  /** For a teaching assistant's request. `owner` is the member whose thing the path names. */
  async enforce(context: ExecutionContext, place: string, owner: string | null): Promise<void> {
    const request = context.switchToHttp().getRequest<Request>();
    const memberId = request.caller!.memberId!;
    const { sections, sectionsOnly } = await this.database.member.findUniqueOrThrow({
      where: { id: memberId },
    });
    if (!sectionsOnly) return;
    limits.set(request, sections);
    const named = [owner, request.params.memberId].filter((id) => typeof id === 'string');
    for (const id of named.filter((each) => each !== memberId)) {
      const where = {
        id,
        courseId: request.caller!.courseId!,
        role: 'student',
        sections: { hasSome: sections },
      } as const;
      if (!isId(id) || !(await this.database.member.count({ where })))
        throw notFound(id === owner ? place : 'student');
    }
    const keeps = [context.getHandler(), context.getClass()].some((target) =>
      Reflect.getMetadata(KEEPS_TO_SECTIONS, target),
    );
    if (named.length === 0 && !keeps)
      throw new Refusal(403, 'This is about the whole class, and you see only your sections.');
  }
}

@Injectable()
class StudentsOfRequest implements PipeTransform {
  constructor(private readonly database: Database) {}

  async transform(request: Request): Promise<SeenStudents> {
    const [limit, { section }] = [limits.get(request), request.query];
    if (!limit && section === undefined) return undefined;
    // The route's own schema refuses a name that is not text.
    if (section !== undefined && (typeof section !== 'string' || section.includes('\0'))) return [];
    const rows = await this.database.query<{ id: string }>(
      `SELECT "id" FROM "Member" WHERE "courseId" = $1 AND "role" = 'student'
         AND ($2::text[] IS NULL OR "sections" && $2) AND ($3::text IS NULL OR $3 = ANY ("sections"))`,
      [(request.caller as CourseCaller).courseId, limit, section?.trim()],
    );
    return rows.map(({ id }) => id);
  }
}

const FromRequest = createParamDecorator((_: unknown, context: ExecutionContext) =>
  context.switchToHttp().getRequest<Request>(),
);

/** Gives a handler the `SeenStudents` of the caller's sections and of `?section=`. It must keep to them. */
export function Seen(): ParameterDecorator {
  return (target, key, index) => {
    Reflect.defineMetadata(KEEPS_TO_SECTIONS, true, target[key as keyof object]);
    FromRequest(StudentsOfRequest)(target, key, index);
  };
}
