// Between them, the demo and what is added here leave a row in every table.
import { setupLink } from '#database/account-links';
import { campusOf, HALF, logIn } from '../lti/campus.js';
import { MOODLE } from '../lti/mock/quirks.js';
import { createCourse, hoursFromNow, PLAIN_SAND, RIGHT } from './course.js';
import { pngOf } from './png.js';
import { eventually, type Service } from './service.js';

const OWN_TEMPLATE = {
  id: 'wide-fill',
  title: 'Stress under a wide fill',
  givens: {
    h: { label: 'Height of the fill', unit: 'm', min: 2, max: 6, step: 0.1 },
    gamma: { label: 'Unit weight of the fill', unit: 'kN/m3', value: 19 },
  },
  steps: [{ id: 'q', label: 'Added stress', unit: 'kPa', formula: 'gamma * h' }],
  ask: [{ step: 'q' }],
  figure: { alt: 'A fill', image: pngOf(8, 8) },
};

/** The administrator's account, and a wrong guess at its password. */
export async function addAccount(service: Service): Promise<void> {
  const key = (await setupLink(service.databaseUrl, service.url))!.split('#key=')[1];
  const account = { email: 'admin@example.edu', password: 'a sample for releases' };
  await service.as().post('/account-links/accept', { key, name: 'Admin', ...account });
  await service.as().request('POST', '/sessions', { ...account, password: 'a guess' });
}

/**
 * A course with what the demo lacks: sections, a template of its own, an exam with an outage in it, a marked drawing,
 * entered marks and a problem that cannot be drawn.
 */
export async function addExamCourse(service: Service): Promise<void> {
  const { admin } = service;
  const { id: courseId, student: sitter, enrol, assign } = await createCourse(service, 'Exams');
  const [course, absent] = [`/courses/${courseId}`, await enrol()];
  await admin.put(`${course}/sections`, { name: 'Monday', memberIds: [sitter.id] });
  await admin.post(`${course}/templates`, OWN_TEMPLATE);

  const drawn = { ...PLAIN_SAND, staffSteps: [{ id: 'drawing', label: 'Your diagram', points: 4 }] };
  const { id } = await assign({
    title: 'Exam',
    problems: [{ definition: drawn }, { template: OWN_TEMPLATE.id }],
    timeLimit: 60,
    dueAt: hoursFromNow(2),
  });
  const exam = `/assignments/${id}`;
  await admin.put(`${exam}/section-dates`, { name: 'Monday', dueAt: hoursFromNow(3) });
  await admin.put(`${exam}/extensions/${sitter.id}`, { extraTime: 15 });
  await admin.put(`${exam}/marks/${absent.id}`, { points: 12.5, reason: 'Sat on paper' });

  const [wall, fill] = (await sitter.post(`${exam}/variants`)).items;
  await service.stopApi();
  await service.startApi();
  const photo = Buffer.from(pngOf(40, 30).split(',')[1]!, 'base64');
  await sitter.post(`/variants/${wall.id}/attachments?name=diagram.png`, photo);
  await sitter.post(`/variants/${wall.id}/submissions`, { answers: RIGHT });
  await sitter.put(`/variants/${fill.id}/draft`, { answers: { q: '1' } });
  await sitter.post(`${exam}/hand-in`);
  const mark = { share: 0.75, comment: 'The scale is missing.' };
  // It is refused until the worker has graded the submission.
  await eventually(() => admin.put(`/variants/${wall.id}/marking/drawing`, mark).then(() => true));

  // The API would refuse this definition, as a later version's stricter vetting might.
  const broken = await assign({ title: 'No variant passes' });
  const [problem] = broken.problems;
  const hopeless = { ...problem.definition, limits: [{ value: 'thrust', max: 1 }] };
  await service.sql(`UPDATE "Problem" SET "definition" = $2 WHERE "id" = $1`, [problem.id, hopeless]);
  await sitter.post(`/assignments/${broken.id}/variants`);
  const owed =
    'SELECT FROM "Standing" WHERE "owed" UNION ALL SELECT FROM "Sitting" WHERE "checkAt" IS NOT NULL';
  await eventually(async () => (await service.sql(owed)).length === 0);
}

/**
 * A course in an LMS, with a copy that is in its second term, and a login that awaits its launch. Of its grades one is
 * sent, one has failed for now, and one is yet to be noticed: the worker is stopped before that, and before a regrade.
 * The assignment has no deadline, so that no later outage makes its grades owed again.
 */
export async function addLmsCourse(service: Service): Promise<void> {
  const campus = campusOf(() => service);
  try {
    const lesson = await campus.lesson(MOODLE, {}, { zeroMissing: true });
    const { lms, course, instructor: user, activity, assignment, teacher, student } = lesson;
    const next = lms.addCourse([course.id]);
    const heir = await campus.launch(lms, { course: next, user, activity: next.copyActivity(activity) });
    await heir.post(`/courses/${heir.courseId}/lms/terms`, { endedTitle: 'Last term' });

    const [sent, delayed, unnoticed] = [await student(), await student(), await student()];
    await sent.submit(RIGHT);
    await sent.reaches(10);
    await lesson.compared();
    lms.interfere = ({ url }) => (url.pathname.endsWith('scores') ? { status: 503 } : undefined);
    await delayed.submit(HALF);
    await lesson.shown(delayed, 'waiting', /not available/);

    await service.stopWorker();
    await unnoticed.submit(HALF);
    await teacher.post(`/assignments/${assignment.id}/regrades`);
    await logIn(lms, { course, user, activity });
  } finally {
    await campus.stopAll();
  }
}
