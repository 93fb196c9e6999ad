import { parse } from 'yaml';
import { actionsOn, describeInBrowser, useSite } from '../support/browser.js';
import { createCourse } from '../support/course.js';
import { eventually } from '../support/service.js';

const LAYER =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 300 90"><rect y="10" width="300" height="70" fill="tan"/><text x="100" y="50">H = {H}</text></svg>';

describeInBrowser('a problem of formulas', () => {
  const { service, visit } = useSite({ story: true });
  let course, page;
  const { press, follow, choose, field, see, check, upload, download } = actionsOn(() => page);
  const line = (name) => page.getByRole('group', { name, exact: true });

  beforeAll(async () => {
    course = await createCourse(service());
    ({ page } = await visit(course.instructor, {
      viewport: { width: 1366, height: 1000 },
      reducedMotion: 'reduce',
    }));
  });

  it('is typed a line at a time, and each line is typeset with its value, unit and range', async () => {
    await follow('Templates');
    await press('New formula problem');
    await field('Title').fill('Fill over clay');
    await field('Given 1: name').focus();
    await page.keyboard.type('H = 4 m\ngamma = 8 kN/m3\nq = 40 to 60 by 10 kPa\nm_v = 0.0005 m2/kN\n');
    expect(await field('Given 3: unit').inputValue()).toBe('kPa');

    await field('Step 1: name').focus();
    await page.keyboard.type('sigma_0 = gama * H / 2');
    await see('gama is not defined: gamma?', line('Step 1'));
    await line('Step 1')
      .locator('mark', { hasText: /^gama$/ })
      .waitFor();
    await check();
    await field('Step 1: formula').fill('');
    await page.keyboard.type('gam');
    await page.getByRole('option', { name: 'gamma' }).waitFor();
    await check();
    await page.keyboard.press('Tab');
    await page.keyboard.type(' * H / 2\n');
    await see('= 16 kPa', line('Step 1'));
    await line('Step 1').locator('.katex .mfrac').first().waitFor();

    await page.keyboard.type('sigma_f = sigma_0 + H');
    await see(/adds a length to a pressure/i, line('Step 2'));
    await page.keyboard.press('Backspace');
    await page.keyboard.type('q\ns = m_v * H * sigma_f');
    await see('from 56 to 76', line('Step 2'));
    await field('Step 3: unit').fill('mm');
    await see('from 112 to 152', line('Step 3'));
    await field('Step 1: label').fill('Stress at mid-depth');
    await field('Step 2: label').fill('Stress under the fill');
    await field('Step 3: label').fill('Compression from no load');
  });

  it('takes a mistake, a statement and a figure, and follows a new name everywhere', async () => {
    await choose('Options for sigma_0', 'Show mistakes, hint and more');
    await press('Add a mistake');
    await field('Mistake 1 in sigma_0: title').fill('Stress at the base');
    await field('Mistake 1 in sigma_0: formula').fill('gamma * H');
    await field('Mistake 1 in sigma_0: feedback').fill('Take the stress half-way down the layer.');
    await check('= 32 kPa');
    await press('Wording', 'tab');
    await field('Statement').fill('A fill of {q} is placed on clay. Take $m_v$ as constant.');
    await press('Figure', 'tab');
    await upload('Upload a figure', 'layer.svg', LAYER, 'image/svg+xml');
    await field('The figure in words').fill('One layer of clay.');
    await page
      .getByRole('img', { name: /One layer of clay/ })
      .first()
      .waitFor();
    await check();

    await press('Formulas', 'tab');
    await field('Given 3: name').fill('p');
    await field('Given 3: values').fill('50');
    await see('A fill of 50 kPa');
    expect(await field('Step 2: formula').inputValue()).toBe('sigma_0 + p');
  });

  it('goes out as YAML and comes back the same', async () => {
    const yaml = await download('Export YAML');
    expect(parse(yaml)).toMatchObject({
      givens: { H: { value: 4, unit: 'm' } },
      steps: [{ id: 'sigma_0', unit: 'kPa', formula: 'gamma * H / 2' }, { unit: 'kPa' }, { unit: 'mm' }],
      figure: { svg: LAYER },
    });
    await press('Edit as YAML');
    await field('The template as YAML').fill(yaml.replace('Fill over clay', 'Fill over soft clay'));
    await check();
    await press('Apply these changes');
    await page.getByRole('heading', { name: 'Fill over soft clay' }).waitFor();
    expect((await download('Export YAML')).replace(/soft[ -]/g, '')).toBe(yaml);
  });

  it('is assigned; a student slips in the first step, is carried through the rest, and reads the solution', async () => {
    await press('Save');
    await see('is saved as version 1');
    await press('Fill over soft clay');
    await follow('Use in a new assignment');
    await field('Title').fill('Settlement');
    await field('Attempts at each problem').fill('1');
    await field('Show worked solutions').selectOption('after-finishing');
    await press('Publish');
    await page.waitForURL(/assignments\/[\w-]{36}$/);

    const student = await visit(course.student);
    await student.follow(/Settlement/);
    // By hand: 8 × 4 / 2 = 16 kPa. This student squares the thickness, and goes on rightly from 64.
    await student.answer({ sigma_0: '8*4^2/2', sigma_f: '114', s: '22.8 cm' });
    await student.press('Submit answers');
    await student.see('6.67 / 10');
    expect(await student.verdicts()).toEqual(['incorrect', 'follow-through', 'follow-through']);
    await student.page.getByRole('heading', { name: 'Worked solution' }).click();
    await student.check('132');
  });

  it('opens at its newest version, and keeps what is typed while a change of units is on its way', async () => {
    const edit = (title) => press(title).then(() => follow('Edit'));
    await follow('Templates');
    await edit('Fill over soft clay');
    let arrive;
    const held = new Promise((resolve) => (arrive = resolve));
    await page.route('**/in-units', (route) => held.then(() => route.continue()));
    await field('Units').selectOption('US');
    await field('Title').fill('Fill in feet');
    arrive();
    await eventually(async () => (await field('Given 1: unit').inputValue()) === 'ft');
    await press('Save');
    await see('Fill in feet is saved as version 2');

    await edit('Fill in feet');
    expect(await field('Title').inputValue()).toBe('Fill in feet');
  });

  it('asks before the Back button drops what is typed', async () => {
    const editor = page.url();
    const goBack = async (reply) => {
      const question = page.waitForEvent('dialog').then((dialog) => dialog[reply]());
      await Promise.all([question, page.evaluate('history.back()')]);
    };
    await field('Title').fill('Fill in yards');
    await goBack('dismiss');
    await eventually(async () => (await page.evaluate('location.href')) === editor);
    expect(await field('Title').inputValue()).toBe('Fill in yards');
    await goBack('accept');
    await page.getByRole('heading', { name: 'Templates' }).waitFor();
  });
});
