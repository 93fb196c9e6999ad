import { createCourse, ONE_SLIP, PLAIN_SAND, RIGHT } from '../support/course.js';
import { joinService, type SharedService } from '../support/service.js';

let service: SharedService;
let course: Awaited<ReturnType<typeof createCourse>>;
beforeAll(async () => (service = await joinService()));
beforeEach(async () => (course = await createCourse(service)));
afterAll(() => service.stop());

const post = (path: string, body?: unknown, type?: string) =>
  course.instructor.request(
    'POST',
    `/courses/${course.id}/${path}`,
    body,
    type ? { 'content-type': type } : {},
  );
const get = (path: string) => course.instructor.get(`/courses/${course.id}/${path}`);
const students = async () => (await get('members?role=student&limit=1000')).items;

describe('a roster', () => {
  const ROSTER = 'Name,Email,Student number\nStudent A,a@example.edu,007\nStudent B,b@example.edu,008\n';

  it('is previewed, imported, and imported again without duplicates', async () => {
    expect((await post('roster?dryRun=true', ROSTER)).body).toMatchObject({
      dryRun: true,
      added: 2,
      missing: ['Student 01'],
    });
    expect(await students()).toHaveLength(1);
    const twice = await Promise.all([post('roster', ROSTER), post('roster', ROSTER)]);
    expect(twice.map(({ body }) => body.added).sort()).toEqual([0, 2]);

    const changed = ROSTER.replace('b@', 'new.b@');
    expect((await post('roster?deactivateMissing=true', changed)).body).toMatchObject({
      added: 0,
      updated: 1,
      unchanged: 1,
      deactivated: 1,
    });
    expect(await students()).toMatchObject([
      { name: 'Student 01', active: false },
      { name: 'Student A', studentNumber: '007' },
      { name: 'Student B', email: 'new.b@example.edu' },
    ]);
  });

  it.each([
    'text/csv',
    'text/plain',
    'application/x-www-form-urlencoded',
    'application/json',
    'application/vnd.ms-excel',
    'nonsense',
  ])('is read when it is called %s', async (type) =>
    expect((await post('roster', ROSTER, type)).body).toMatchObject({ added: 2 }),
  );

  it('is read from a form', async () => {
    const form = `--boundary\r\nContent-Disposition: form-data; name="file"; filename="a.csv"\r\n\r\n${ROSTER}\r\n--boundary--\r\n`;
    expect((await post('roster', form, 'multipart/form-data; boundary=boundary')).body).toMatchObject({
      added: 2,
    });
  });

  it('changes nothing if any row is bad, and names each', async () => {
    const { status, body } = await post(
      'roster',
      `${ROSTER}Student C,none,009\n,d@example.edu,010\nStudent E,a@example.edu,011\n`,
    );
    expect(status).toBe(422);
    expect(body.errors.map(({ field }) => field)).toEqual(['row 4', 'row 5', 'row 6']);
    expect(await students()).toHaveLength(1);
  });

  it('may list 20,000 people, in at most 5 MiB', async () => {
    const list = (count: number) =>
      `Name,Email\n${Array.from({ length: count }, (_, n) => `Student ${n},s${n}@example.edu\n`).join('')}`;
    expect((await post('roster', list(20_000))).body.added).toBe(20_000);
    expect((await post('roster', list(20_001))).body).toMatchObject({
      status: 413,
      detail: expect.stringContaining('20,000'),
    });
    expect((await post('roster', 'x'.repeat(5 * 2 ** 20 + 1))).body).toMatchObject({
      status: 413,
      detail: expect.stringContaining('5 MiB'),
    });
    expect((await post('roster')).body).toMatchObject({ status: 422, detail: 'The file is empty.' });
  });
});

describe("a course's template", () => {
  const withSand = (sand: object) => ({
    ...PLAIN_SAND,
    wall: { state: 'active', layers: [{ thickness: 6, gamma: 18, phi: 30, ...sand }] },
  });

  it('gets a new version with each edit, which changes no issued variant', async () => {
    expect((await post('templates', PLAIN_SAND)).body.version).toBe(1);
    const assignment = await course.assign({ problems: [{ template: 'plain-sand' }] });
    const issued = await course.open(assignment);
    const yaml = await get('templates/plain-sand/yaml');
    expect((await post('templates', yaml, 'application/yaml')).body.version).toBe(1);
    expect((await post('templates', yaml.replace('thickness: 6', 'thickness: 7'))).body.version).toBe(2);

    expect(await course.open(assignment)).toEqual(issued);
    expect((await get('templates/plain-sand?version=1')).definition.wall.layers[0].thickness).toBe(6);
    expect((await get('templates')).items[0]).toMatchObject({
      id: 'plain-sand',
      version: 2,
      figure: { alt: expect.stringContaining('7 m') },
    });
    const other = await createCourse(service);
    expect((await other.instructor.request('GET', `/courses/${other.id}/templates/plain-sand`)).status).toBe(
      404,
    );

    await course.instructor.delete(`/courses/${course.id}/templates/plain-sand`);
    expect(await course.open(assignment)).toEqual(issued);
  });

  it('is checked, with the reasons for its failed draws', async () => {
    const { body } = await post('template-checks', withSand({ phi: { oneOf: [32, 95] } }));
    expect(body.failures).toEqual([
      { reason: expect.stringContaining('phi'), count: body.drawn - body.passed },
    ]);
    expect(body.passed / body.drawn).toBeCloseTo(0.5, 0.5);
  });

  it.each([
    ['can never be drawn', withSand({ phi: 95 }), 422, /Only 0 of \d+ draws.*phi/],
    ['has an unknown field', withSand({ colour: 'red' }), 400, /colour/],
    ['is too deep', `wall: ${'['.repeat(5000)}${']'.repeat(5000)}`, 400, /deep/],
    ['is too large', `# ${'x'.repeat(70_000)}`, 413, /64 KiB/],
  ])('is refused if it %s', async (_, template, status, detail) => {
    expect((await post('templates', template)).body).toMatchObject({
      status,
      detail: expect.stringMatching(detail),
    });
  });

  it('is exported to Moodle in other units with a warning of a constant that books round otherwise', async () => {
    const definition = {
      ...PLAIN_SAND,
      givens: { z: { value: 2, unit: 'm' } },
      steps: [{ id: 'u', label: 'Pore pressure', unit: 'kPa', formula: '9.81 [kN/m3] * z' }],
      ask: [{ step: 'u' }],
    };
    const exported = async (units: string) =>
      (await post('moodle-xml', { problems: [{ definition, units }], variants: 1 })).body;
    // 1 kN/m³ is 6.366 pcf, and American books take water as 62.4 pcf.
    expect(await exported('US')).toContain('Warning: problems[0].steps[0].formula: 9.81 kN/m³ is 62.45 pcf');
    expect(await exported('SI')).not.toContain('Warning');
  });

  it('is previewed and marked with nothing stored', async () => {
    const { body } = await post('template-previews', {
      definition: { ...PLAIN_SAND, followThrough: 0.5 },
      answers: ONE_SLIP,
    });
    expect(body.reference.thrust).toBeCloseTo(108);
    // Nothing for K, half for each of two steps carried through, and all for the height.
    expect(body.grade.score).toBe(0.5);
    expect((await get('grading-log')).items).toEqual([]);
  });
});

describe('a copy of a course', () => {
  it('has its templates and drafts on the same clock times, and none of its students', async () => {
    await course.instructor.patch(`/courses/${course.id}`, { timeZone: 'Europe/Paris' });
    await post('templates', PLAIN_SAND);
    const source = await course.assign({ dueAt: '2097-03-01T17:00', attempts: 2 });
    await course.student.post(`/variants/${(await course.open(source)).id}/submissions`, { answers: RIGHT });

    const { id, link } = (await post('copies', { title: 'Autumn', shiftDays: 182 })).body;
    const instructor = service.as(link.split('#token=')[1]);
    // Paris is one hour ahead of UTC in March, and two in August.
    expect(source.dueAt).toBe('2097-03-01T16:00:00.000Z');
    expect((await instructor.get(`/courses/${id}/assignments`)).items).toMatchObject([
      {
        dueAt: '2097-08-30T15:00:00.000Z',
        attempts: 2,
        published: false,
        problems: [{ definition: source.problems[0].definition }],
      },
    ]);
    expect((await instructor.get(`/courses/${id}/members`)).items).toMatchObject([{ role: 'instructor' }]);
    expect((await instructor.get(`/courses/${id}/templates/plain-sand`)).version).toBe(1);

    const undated = (await post('copies', { title: 'Some day' })).body;
    expect((await service.admin.get(`/courses/${undated.id}/assignments`)).items[0].dueAt).toBeNull();
  });
});

describe('printing', () => {
  const print = (assignment: { id: string }, part: string, body?: object): Promise<string> =>
    course.instructor.post(`/assignments/${assignment.id}/${part}`, body);

  it('keeps the answers out of the papers and in the key', async () => {
    const assignment = await course.assign({ title: '<script>Exam</script>', published: false });
    const [papers, key] = [await print(assignment, 'papers'), await print(assignment, 'key')];
    expect(papers).toContain('Student 01');
    expect(papers).not.toContain('108 kN/m');
    expect(key).toContain('108 kN/m');
    expect(papers + key).not.toContain('<script>');
  });

  it('gives each student the variant that their page shows', async () => {
    const classmate = await course.enrol();
    const assignment = await course.assign({ problems: [{ template: 'layered-soil' }] });
    const papers = (await print(assignment, 'papers')).split('<section').slice(1);
    const figures = [
      (await course.open(assignment)).figure.svg,
      (await course.open(assignment, classmate)).figure.svg,
    ];
    expect(papers.map((paper) => figures.findIndex((svg) => paper.includes(svg)))).toEqual([0, 1]);
    const key = await print(assignment, 'key', { memberIds: [classmate.id], worked: true });
    expect(key.match(/Student \d\d/g)).toEqual([classmate.name]);
    expect(key).toContain('data-worked="thrust"');
  });
});
