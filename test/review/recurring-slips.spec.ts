import { builtInTemplates } from '#problems/templates/built-in';
import { CLAY } from '../fixtures/clay-template.js';
import { describeInBrowser, useBrowser } from '../support/browser.js';
import { createCourse, PLAIN_SAND } from '../support/course.js';
import { eventually, joinService } from '../support/service.js';

const BASIC = builtInTemplates().find(({ id }) => id === 'rankine-basic');
const WORDS = { title: 'Own words', feedback: 'We did this one in the second lecture.' };

/** Each student makes the same slip with their own numbers. */
const PROBLEMS = {
  'a natural logarithm in a settlement': {
    definition: CLAY,
    slipped: ({ statement }) => {
      const [H, e0, Cc, s0, q] = [...statement.matchAll(/= ([\d.]*\d)/g)].map(([, value]) => Number(value));
      return { sigma_f: `${s0 + q}`, s: `${((1000 * Cc * H) / (1 + e0)) * Math.log((s0 + q) / s0)}` };
    },
  },
  'a third for the half in a thrust': {
    // On a wall of 3 m this slip gives the pressure at the base, which is a listed mistake.
    definition: {
      ...BASIC,
      wall: {
        ...BASIC.wall,
        layers: [{ ...BASIC.wall.layers[0], thickness: { min: 4, max: 9, step: 0.1 } }],
      },
    },
    slipped: ({
      wall: {
        state,
        layers: [{ thickness, gamma, phi }],
      },
      steps,
    }) => {
      const K = Math.tan((Math.PI / 180) * (45 + (state === 'active' ? -phi : phi) / 2)) ** 2;
      const all = { K1: K, basePressure: K * gamma * thickness, thrust: (K * gamma * thickness ** 2) / 3 };
      return Object.fromEntries(steps.flatMap(({ id }) => (id in all ? [[id, `${all[id]}`]] : [])));
    },
  },
};

let service;
beforeAll(async () => (service = await joinService()));
afterAll(() => service.stop());

async function slippingClass({ definition, slipped }) {
  const course = await createCourse(service);
  const assignment = await course.assign({ problems: [{ definition }] });
  async function slip(student) {
    const variant = await course.open(assignment, student);
    const { steps } = await student.post(`/variants/${variant.id}/submissions`, {
      answers: slipped(variant),
    });
    return steps.find(({ verdict }) => verdict === 'incorrect');
  }
  const slips = async () => (await course.ta.get(`/assignments/${assignment.id}/analytics/slips`)).items;
  return { course, path: `/assignments/${assignment.id}`, slip, slips };
}

test('a slip in a step that is not asked is shown under the step that it spoiled', async () => {
  // Ka γ = 6, with the height left out of the vertical stress.
  const { course, slip, slips } = await slippingClass({
    definition: PLAIN_SAND,
    slipped: () => ({ K1: '1/3', basePressure: '6' }),
  });
  await slip(course.student);
  await slip(await course.enrol());
  expect(await slips()).toMatchObject([{ step: 'Total lateral pressure at the base' }]);
});

test.each(Object.entries(PROBLEMS))('%s recurs, and becomes a listed mistake', async (_, problem) => {
  const { course, path, slip, slips } = await slippingClass(problem);
  expect((await slip(course.student)).mistake).toMatch(/^slip:/);
  await slip(course.student);
  expect(await slips()).toEqual([]);

  await slip(await course.enrol());
  const [found, ...others] = await slips();
  expect([found.students, found.examples.length, found.listedAs, others]).toEqual([2, 2, null, []]);

  await course.instructor.post(`${path}/listed-slips`, {
    problemId: found.problemId,
    key: found.key,
    ...WORDS,
  });
  expect(await slips()).toMatchObject([{ listedAs: WORDS.title }]);
  expect((await slip(await course.enrol())).feedback).toContain(WORDS.feedback);

  const { id } = await course.instructor.post(`${path}/regrades`);
  const reaches = (status) =>
    eventually(async () => (await course.instructor.get(`${path}/regrades/${id}`)).status === status);
  await reaches('previewed');
  await course.instructor.post(`${path}/regrades/${id}/apply`, { reason: 'A mistake was listed' });
  await reaches('applied');
  expect(await slips()).toEqual([]);
  expect((await course.ta.get(`${path}/analytics`)).mistakes).toMatchObject([
    { title: WORDS.title, students: 3 },
  ]);
});

describeInBrowser('the analytics page', () => {
  const open = useBrowser();

  test('shows a slip that recurs, and takes words for it', async () => {
    const { course, slip, slips } = await slippingClass(Object.values(PROBLEMS)[0]);
    for (const student of [course.student, await course.enrol()]) await slip(student);
    const { page, follow, press, check } = await open(service.url);
    await page.goto(course.instructor.link);
    await follow('Analytics');
    await press(/Give it your own words/);
    await page.getByLabel('Title').fill(WORDS.title);
    await check();
    await press('List it');
    await check('Regrade to apply it');
    expect(await slips()).toMatchObject([{ listedAs: WORDS.title }]);
  });
});
