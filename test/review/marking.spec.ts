import { parse } from 'csv-parse/sync';
import { createCourse, hoursFromNow, ONE_SLIP, RIGHT, type Person } from '../support/course.js';
import { startService, type Service } from '../support/service.js';
import { handIn, NEAR_MISS, pointsOf, type Course } from './graded-work.js';

let service: Service;
let course: Course;

beforeAll(async () => {
  service = await startService();
});
beforeEach(async () => {
  course = await createCourse(service);
});
afterAll(() => service.stop());

const log = (query = '') => course.ta.get(`/courses/${course.id}/grading-log?${query}`);
const override = (submission: { id: string }, body: object) =>
  course.ta.request('POST', `/submissions/${submission.id}/overrides`, body);

describe('the grading log', () => {
  it('says what was typed and told, the reference, the tolerance and the rule', async () => {
    const submission = await handIn(course, await course.assign(), course.student, ONE_SLIP);
    const [entry] = (await log()).items;
    expect(entry).toMatchObject({
      kind: 'graded',
      student: { name: course.student.name },
      answers: ONE_SLIP,
      before: null,
      after: 0.75,
    });
    expect(entry.steps[0]).toMatchObject({
      feedback: submission.steps[0].feedback,
      explanation: {
        typed: '0.5',
        reference: expect.closeTo(1 / 3),
        tolerance: { relative: 0.01 },
        rule: 'known-mistake',
      },
    });
  });

  it('filters and pages across blocks of events, and never shows another course', async () => {
    const [first, second, other] = [await course.assign(), await course.assign(), await course.enrol()];
    const elsewhere = await createCourse(service);
    const ids: string[] = [];
    const plan: [typeof first, Person, object][] = [
      [first, course.student, ONE_SLIP],
      [first, other, NEAR_MISS],
      [second, course.student, { K1: '1/3' }],
      [second, other, ONE_SLIP],
    ];
    for (const [assignment, student, answers] of plan) {
      await service.sql(`SELECT setval('"GradingEvent_id_seq"', nextval('"GradingEvent_id_seq"') + 6000)`);
      ids.push((await handIn(course, assignment, student, answers)).id);
    }
    await handIn(elsewhere, await elsewhere.assign(), elsewhere.student, ONE_SLIP);
    const times = (await log()).items.map(({ at }: any) => at).reverse();

    async function found(query: string): Promise<number[]> {
      const positions = [];
      for (
        let page = await log(`${query}&limit=1`);
        ;
        page = await log(`${query}&limit=1&cursor=${page.next}`)
      ) {
        positions.push(...page.items.map(({ submissionId }: any) => ids.indexOf(submissionId)));
        if (!page.next) return positions;
      }
    }
    const expected = {
      '': [3, 2, 1, 0],
      [`student=${other.id}`]: [3, 1],
      [`student=${other.id}&step=K1&verdict=incorrect`]: [3],
      [`student=${elsewhere.student.id}`]: [],
      [`assignment=${first.id}`]: [1, 0],
      'step=thrust': [3, 2, 1, 0],
      'step=crackDepth': [],
      'verdict=blank': [2],
      'step=thrust&verdict=incorrect': [1],
      'mistake=rest-active-swapped': [3, 0],
      [`mistake=rest-active-swapped&assignment=${second.id}`]: [3],
      'kind=regraded': [],
      [`from=${times[1]}&to=${times[2]}`]: [2, 1],
      [`to=${times[3].slice(0, 10)}&verdict=follow-through`]: [3, 0],
      [`from=${times[0].slice(0, 16)}&to=${times[3].slice(0, 16)}`]: [3, 2, 1, 0],
      'to=2020-01-01': [],
    };
    for (const [query, positions] of Object.entries(expected))
      expect([query, await found(query)]).toEqual([query, positions]);
  });

  it.each([
    'student=7',
    'verdict=wrong',
    'from=yesterday',
    'to=2027-02-30',
    'cursor=x',
    'step=a:b',
    'colour=red',
  ])('names the bad filter in %s', async (query) => {
    const { status, body } = await course.ta.request('GET', `/courses/${course.id}/grading-log?${query}`);
    expect([status, body.errors[0].field]).toEqual([400, query.split('=')[0]]);
  });

  it('exports a row for each step and each override, with no live formula', async () => {
    await service.admin.patch(`/members/${course.student.id}`, { name: '=1+1, "Zoë"' });
    const submission = await handIn(course, await course.assign(), course.student, {
      ...RIGHT,
      thrust: '-108',
    });
    await override(submission, { stepId: 'thrust', share: 0.5, reason: '@sign only' });
    const rows: any[] = parse(await course.ta.get(`/courses/${course.id}/grading-log.csv`), {
      columns: true,
      bom: true,
    });
    expect(rows.map((row) => `${row.Event} ${row.Step}`)).toEqual([
      'step-override thrust',
      ...Object.keys(RIGHT).map((id) => `graded ${id}`),
    ]);
    expect(rows[0]).toMatchObject({
      Student: `'=1+1, "Zoë"`,
      Reason: "'@sign only",
      By: course.ta.name,
      'Override share': '0.5',
    });
    expect(rows[3]).toMatchObject({
      Typed: "'-108",
      'Read as': '-108',
      Tolerance: 'within 1%',
      Verdict: 'incorrect',
    });
  });
});

describe('overrides', () => {
  it('sets a step or the score, keeps who and why, and can be taken back', async () => {
    const assignment = await course.assign();
    const submission = await handIn(course, assignment, course.student, ONE_SLIP);
    const changes = [
      { stepId: 'K1', share: 0.5 },
      { share: 0.2 },
      { share: null },
      { stepId: 'K1', share: null },
    ];
    const points = [];
    for (const change of changes) {
      await override(submission, { ...change, reason: 'Seen on paper' });
      points.push(await pointsOf(course, assignment, course.student));
    }
    expect(points).toEqual([8.75, 2, 8.75, 7.5]);
    expect((await log('kind=score-override')).items[1]).toMatchObject({
      actor: course.ta.name,
      reason: 'Seen on paper',
      before: 0.875,
      after: 0.2,
    });
    expect(JSON.stringify(await course.student.get(`/variants/${submission.variantId}`))).not.toContain(
      'Seen on paper',
    );
  });

  it('leaves the late rule in force until it is waived', async () => {
    const assignment = await course.assign({
      dueAt: hoursFromNow(-1),
      closesAt: hoursFromNow(1),
      lateCredit: 0.5,
    });
    const submission = await handIn(course, assignment, course.student, ONE_SLIP);
    const points = [];
    for (const change of [{ share: 0.9 }, { waiveLate: true }, { waiveLate: false }]) {
      await override(submission, { ...change, reason: 'Illness' });
      points.push(await pointsOf(course, assignment, course.student));
    }
    expect(points).toEqual([4.5, 9, 4.5]);
  });

  it('needs a reason, a share from 0 to 1 and a step that was asked', async () => {
    const submission = await handIn(course, await course.assign(), course.student, ONE_SLIP);
    const bad: [string, object][] = [
      ['reason', { share: 1 }],
      ['reason', { share: 1, reason: '  ' }],
      ['share', { share: 1.5, reason: 'x' }],
      ['share', { reason: 'x' }],
      ['stepId', { stepId: 'K2', share: 1, reason: 'x' }],
    ];
    for (const [field, body] of bad)
      expect(await override(submission, body)).toMatchObject({ status: 400, body: { errors: [{ field }] } });
    expect((await log()).items).toHaveLength(1);
  });
});

it('grades a dry run, and changes nothing', async () => {
  const { variantId } = await handIn(course, await course.assign({ attempts: 2 }), course.student, ONE_SLIP);
  const before = await course.ta.get(`/variants/${variantId}/review`);
  const tried = await course.ta.post(`/variants/${variantId}/dry-runs`, {
    answers: { ...RIGHT, thrustHeight: '2 kPa' },
  });
  expect(tried.steps.map(({ verdict }: any) => verdict)).toEqual([
    'correct',
    'correct',
    'correct',
    'unreadable',
  ]);
  expect(await course.ta.get(`/variants/${variantId}/review`)).toEqual(before);
});

describe('appeals', () => {
  const appeal = (submission: { id: string }, stepId = 'K1', message = 'Please look again') =>
    course.student.request('POST', `/submissions/${submission.id}/appeals`, { stepId, message });
  const decide = (id: string, decision: object, by = course) =>
    by.ta.request('POST', `/courses/${by.id}/appeals/${id}/decision`, decision);
  const queue = (query: string) => course.ta.get(`/courses/${course.id}/appeals?${query}`);

  it('takes one appeal for a step that lost marks', async () => {
    const submission = await handIn(course, await course.assign(), course.student, ONE_SLIP);
    const [first, again] = await Promise.all([appeal(submission), appeal(submission)]);
    expect([first.status, again.body.id]).toEqual([201, first.body.id]);
    expect((await appeal(submission, 'K1', 'Something else')).status).toBe(409);
    expect((await appeal(submission, 'thrustHeight')).body.detail).toMatch(/full marks/);
    expect(await queue('status=open')).toMatchObject({
      open: 1,
      items: [{ message: 'Please look again', step: { explanation: { typed: '0.5' } } }],
    });
  });

  it('gives nothing away while marks are withheld', async () => {
    const assignment = await course.assign({ dueAt: hoursFromNow(1), feedback: 'after-due' });
    const submission = await handIn(course, assignment, course.student, ONE_SLIP);
    const [wrongStep, rightStep] = [await appeal(submission), await appeal(submission, 'thrustHeight')];
    expect(wrongStep.status).toBe(409);
    expect(rightStep.body).toEqual(wrongStep.body);
  });

  it('overrides the step once, when two assistants accept at the same moment', async () => {
    const assignment = await course.assign();
    const submission = await handIn(course, assignment, course.student, ONE_SLIP);
    const { id } = (await appeal(submission)).body;
    const accept = { status: 'accepted', reply: 'Fair point' };
    expect((await decide(id, accept, await createCourse(service))).status).toBe(404);
    const replies = await Promise.all([decide(id, accept), decide(id, accept)]);
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409]);
    expect((await log('kind=step-override')).items).toHaveLength(1);
    expect(await pointsOf(course, assignment, course.student)).toBe(10);
    expect((await course.student.get(`/variants/${submission.variantId}/appeals`)).items).toMatchObject([
      accept,
    ]);
  });

  it('stays open if its override cannot be stored', async () => {
    const submission = await handIn(course, await course.assign(), course.student, ONE_SLIP);
    const { id } = (await appeal(submission)).body;
    await service.sql(`
      CREATE FUNCTION disk_full() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE disk_full; END $$;
      CREATE TRIGGER disk_full BEFORE INSERT ON "GradingEvent" FOR EACH ROW EXECUTE FUNCTION disk_full()`);
    const { status } = await decide(id, { status: 'accepted', reply: 'Fair point' });
    await service.sql('DROP FUNCTION disk_full CASCADE');
    expect([status, (await queue('')).open]).toEqual([503, 1]);
  });

  it('declines without touching the marks, and pages on past an appeal answered meanwhile', async () => {
    const assignment = await course.assign();
    const submission = await handIn(course, assignment, course.student, { K1: '1/3' });
    for (const step of ['basePressure', 'thrust', 'thrustHeight']) await appeal(submission, step);
    const first = await queue('status=open&limit=1');
    await decide(first.items[0].id, { status: 'declined', reply: 'It is blank' });
    const rest = await queue(`status=open&cursor=${first.next}`);
    expect(rest.items.map(({ stepId }: any) => stepId)).toEqual(['thrust', 'thrustHeight']);
    expect((await queue('status=answered')).items).toMatchObject([
      { stepId: 'basePressure', status: 'declined' },
    ]);
    expect(await pointsOf(course, assignment, course.student)).toBe(2.5);
  });
});
