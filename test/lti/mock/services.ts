import { randomUUID } from 'node:crypto';
import { SPEC, type Column, type LmsCourse } from './course.js';
import { html, insist, json, type MockReply, type MockRequest } from './exchange.js';
import type { MockLms } from './mock-lms.js';

const SCORE = `${SPEC}/lti-ags/scope/score`;
const COLUMNS = `${SPEC}/lti-ags/scope/lineitem`;
const ROSTER = `${SPEC}/lti-nrps/scope/contextmembership.readonly`;
const CANVAS_SUBMISSION = 'https://canvas.instructure.com/lti/submission';
const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d+(Z|[+-]\d\d:\d\d)$/;

/** The server's side of the mock: tokens, columns, scores and rosters. */
export class Services {
  /** Each live access token's scopes. Clearing it revokes them all. */
  readonly tokens = new Map<string, string[]>();
  conflicts = 0;
  private readonly assertions = new Set<string>();

  constructor(private readonly lms: MockLms) {}

  scopes(): string[] {
    return [SCORE, ROSTER, `${COLUMNS}.readonly`, ...(this.lms.quirks.noColumnManagement ? [] : [COLUMNS])];
  }

  columnUrl(course: LmsCourse, column?: Column): string {
    return `${this.lms.url}/courses/${course.id}/lineitems${column ? `/${column.id}` : ''}${this.lms.quirks.columnQuery ?? ''}`;
  }

  async token({ fields }: MockRequest): Promise<MockReply> {
    const { quirks, clientId, url } = this.lms;
    insist(fields.grant_type === 'client_credentials', 'a token is asked for with client credentials');
    insist(
      fields.client_assertion_type === 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
      'by a JWT',
    );
    if (this.lms.cannotFetchKeys) return html('<h1>Error</h1>', 404);
    const { iss, sub, iat, jti } = await this.lms.verifyToolToken(
      fields.client_assertion!,
      quirks.tokenAudience ?? `${url}/token`,
    );
    insist(iss === clientId && sub === clientId, 'an assertion names the client twice');
    insist(jti && !this.assertions.has(jti), 'an assertion is used once');
    insist(!quirks.moodleTokens || iat! <= Date.now() / 1000 - 2, 'an assertion is not from the future');
    this.assertions.add(jti);
    const scopes = fields.scope!.split(' ');
    if (!scopes.every((scope) => this.scopes().includes(scope))) return json({ error: 'invalid_scope' }, 400);
    const access_token = randomUUID();
    this.tokens.set(access_token, scopes);
    const reply = { access_token, token_type: 'Bearer', expires_in: 3600 };
    return json(reply, 200, quirks.moodleTokens ? { 'content-type': 'text/html' } : {});
  }

  /** Everything under /courses/. */
  serve(request: MockRequest): MockReply {
    const [, , courseId, service, columnId, scores] = request.url.pathname.split('/');
    const course = this.lms.courses.get(courseId!)!;
    const scopes = this.tokens.get(request.headers.authorization?.replace('Bearer ', '') ?? '');
    if (!scopes) return json({ error: 'invalid_token' }, 401);
    if (service === 'members') {
      insist(scopes.includes(ROSTER), 'a roster needs its scope');
      return this.roster(course, request);
    }
    insist(request.url.search === (this.lms.quirks.columnQuery ?? ''), "a column's query is kept");
    if (!columnId) return this.columns(course, request, scopes);
    insist(
      scores === 'scores' && request.method === 'POST' && scopes.includes(SCORE),
      'a score is posted to /scores',
    );
    const column = course.columns.find(({ id }) => id === columnId);
    return column
      ? this.score(course, column, request)
      : json({ message: 'The specified resource does not exist.' }, 404);
  }

  private columns(course: LmsCourse, { method, headers, body }: MockRequest, scopes: string[]): MockReply {
    const view = (column: Column) => ({ ...column, id: this.columnUrl(course, column) });
    if (method === 'GET') {
      insist(
        scopes.some((scope) => scope.startsWith(COLUMNS)),
        'columns are listed with their scope',
      );
      insist(headers.accept === 'application/vnd.ims.lis.v2.lineitemcontainer+json', 'and their type');
      return json(course.columns.map(view));
    }
    const item = JSON.parse(body);
    insist(scopes.includes(COLUMNS), 'a column is made with its scope');
    insist(headers['content-type'] === 'application/vnd.ims.lis.v2.lineitem+json', 'and its type');
    insist(item.label && item.scoreMaximum > 0, 'a column has a label and a maximum');
    return json(view(course.addColumn(item)), 201);
  }

  private score(course: LmsCourse, column: Column, { headers, body }: MockRequest): MockReply {
    const { quirks } = this.lms;
    const score = JSON.parse(body);
    const submittedAt = score.submission?.submittedAt;
    insist(headers['content-type'] === 'application/vnd.ims.lis.v1.score+json', 'a score has its type');
    insist(
      score.gradingProgress === 'FullyGraded' && score.activityProgress,
      'a pending score would erase the grade',
    );
    insist(
      typeof score.scoreGiven === 'number' && score.scoreMaximum > 0,
      'a score has points and a maximum',
    );
    insist(INSTANT.test(score.timestamp) && INSTANT.test(submittedAt), 'a score has both of its times');
    insist(quirks.canvasScores || !(CANVAS_SUBMISSION in score), "only Canvas gets Canvas's extension");
    const stamp = Date.parse(score.timestamp);
    insist(stamp <= Date.now() + 50, 'a score is not stamped in the future');

    const user = course.users.find(({ id, suspended }) => id === score.userId && !suspended);
    if (!user && quirks.staleStatus === 409)
      return json({ status: 400, reason: `Incorrect score received${body}` }, 400);
    if (!user) return json({ errors: { message: 'User not found in course or is not a student' } }, 422);
    const before = column.grades.get(user.id);
    const stale =
      before &&
      (quirks.staleStatus === 409
        ? Math.floor(before.storedAt / 1000) >= Math.floor(stamp / 1000)
        : before.stamp >= stamp);
    if (stale) {
      this.conflicts++;
      return json({ message: 'Provided timestamp before last updated timestamp' }, quirks.staleStatus ?? 409);
    }
    insist(!before || stamp - before.stamp >= 1000, 'posts for one student are a whole second apart');

    const dueAt = course.activities.find((activity) => activity.column === column)?.dueAt;
    const hidden =
      quirks.hidesZeroAndLate && (score.scoreGiven === 0 || Date.now() > Date.parse(dueAt ?? ''));
    column.posts.push(score);
    column.grades.set(user.id, {
      points: score.scoreGiven,
      maximum: score.scoreMaximum,
      stamp,
      storedAt: Date.now(),
      submittedAt,
      attempts: (before?.attempts ?? 0) + (score[CANVAS_SUBMISSION]?.new_submission === false ? 0 : 1),
      published: !hidden,
    });
    return { status: 200 };
  }

  private roster(course: LmsCourse, { headers, fields, url }: MockRequest): MockReply {
    const { moodleRoster, withholdsNames, rosterPage = 100_000 } = this.lms.quirks;
    insist(
      headers.accept === 'application/vnd.ims.lti-nrps.v2.membershipcontainer+json',
      'a roster has its type',
    );
    const members = course.users
      .filter((user) => !(moodleRoster && user.suspended))
      .map(({ id, name, email, roles, rosterRoles, suspended }) => ({
        user_id: id,
        status: suspended ? 'Inactive' : 'Active',
        roles: moodleRoster ? (rosterRoles ?? roles.map((role) => role.split('#')[1])) : roles,
        ...(!withholdsNames && { name, email }),
      }));
    const start = Number(fields.start ?? 0);
    const at = (from: number) => `<${url.origin}${url.pathname}?start=${from}>`;
    const next = start + rosterPage < members.length ? `,${at(start + rosterPage)}; rel="next"` : '';
    const link = `${at(start)}; rel="current"${next},${at(0)}; rel="first"`;
    return json({ members: members.slice(start, start + rosterPage) }, 200, { link });
  }
}
