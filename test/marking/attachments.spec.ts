import { rmSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import sharp from 'sharp';
import { createCourse, hoursFromNow, ONE_SLIP, PLAIN_SAND } from '../support/course.js';
import { createDatabase, scratchFolder, sql } from '../support/database.js';
import { pdfOf, phonePhoto, PLACE } from '../support/files.js';
import { runCommand } from '../support/service-command.js';
import { eventually, startService } from '../support/service.js';

let service, course, photo, assignment, variant, files;
beforeAll(async () => {
  [service, photo] = await Promise.all([startService({ env: { RATE_LIMIT: '0' } }), phonePhoto()]);
});
beforeEach(async () => {
  course = await createCourse(service);
  assignment = await course.assign({ attempts: 1, solutions: 'after-finishing' });
  variant = await course.open(assignment);
  files = `/variants/${variant.id}/attachments`;
});
afterAll(() => service.stop());

const upload = (file, name = 'a.jpg', path = files) =>
  course.student.request('POST', `${path}?name=${encodeURIComponent(name)}`, file);
const submit = () => course.student.post(`/variants/${variant.id}/submissions`, { answers: ONE_SLIP });
const close = () => course.instructor.patch(`/assignments/${assignment.id}`, { dueAt: hoursFromNow(-1) });

/** An upload that announces its size, and never ends. */
function stall(as, path, mebibytes = 20) {
  const headers = { authorization: `Bearer ${as.token}`, 'content-length': mebibytes * 2 ** 20 };
  const stalled = request(`${service.url}/api/v1${path}`, { method: 'POST', headers }).on('error', () => {});
  stalled.write('%PDF-');
  return stalled;
}

async function fetchFile({ id }, as = course.student) {
  const response = await fetch(`${service.url}/api/v1${files}/${id}`, {
    headers: { authorization: `Bearer ${as.token}` },
  });
  return {
    status: response.status,
    headers: response.headers,
    bytes: Buffer.from(await response.arrayBuffer()),
  };
}

test('a photo is turned upright, and loses its place and whatever follows the picture', async () => {
  expect(photo.includes(PLACE)).toBe(true);
  const { body } = await upload(Buffer.concat([photo, Buffer.from('<script>a()</script>')]));
  const { bytes } = await fetchFile(body, course.ta);
  expect([bytes.includes(PLACE), bytes.includes('Exif'), bytes.includes('<script>')]).toEqual([
    false,
    false,
    false,
  ]);
  const { data, info } = await sharp(bytes).raw().toBuffer({ resolveWithObject: true });
  expect([info.width, info.height]).toEqual([40, 60]);
  const [top, bottom] = [data.subarray(0, 3), data.subarray(-3)].map((pixel) =>
    [...pixel].map((part) => part > 127),
  );
  expect([top, bottom]).toEqual([
    [true, false, false],
    [false, false, true],
  ]);
});

test("a photo inside a PDF loses its place too, and the PDF's offsets hold", async () => {
  const pdf = pdfOf(photo);
  const { body } = await upload(pdf, 'scan.pdf');
  const { bytes } = await fetchFile(body);
  expect([body.type, bytes.length, bytes.includes(PLACE)]).toEqual(['application/pdf', pdf.length, false]);
  const inside = bytes.subarray(pdf.indexOf(photo), pdf.indexOf(photo) + photo.length);
  expect(await sharp(inside).raw().toBuffer()).toEqual(await sharp(photo).raw().toBuffer());
});

test('the kind is told from the content, and a file is served only to be saved', async () => {
  const png = await sharp(photo).png().toBuffer();
  const { body } = await upload(png, '../Zoë\'s "wall"\r\n\u202e.html');
  expect(body).toMatchObject({ type: 'image/png', name: "Zoë's wall.png" });
  expect(Object.fromEntries((await fetchFile(body)).headers)).toMatchObject({
    'content-type': 'image/png',
    'content-disposition': `attachment; filename="Zo__s wall.png"; filename*=UTF-8''Zo%C3%AB%27s%20wall.png`,
    'content-security-policy': expect.stringContaining('sandbox'),
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-store',
  });
  expect((await upload(await sharp(photo).webp().toBuffer())).body.type).toBe('image/jpeg');
});

test('what cannot be taken is refused with its cause, and nothing is stored', async () => {
  const vast = await sharp({ create: { width: 9000, height: 9000, channels: 3, background: '#fff' } })
    .png({ compressionLevel: 1 })
    .toBuffer();
  for (const [file, status, cause] of [
    [Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" onload="a()"/>'), 415, /photo .* or a PDF/],
    [Buffer.from('<html><script>a()</script>%PDF-1.4 %%EOF'), 415, /none of those/],
    [Buffer.from('\0\0\0\x18ftypheic\0\0\0\0'), 415, /HEIC/],
    [Buffer.alloc(0), 422, /empty/],
    [photo.subarray(0, -60), 422, /damaged/],
    [pdfOf(photo).subarray(0, -20), 422, /damaged/],
    [vast, 422, /megapixels/],
    [Buffer.concat([pdfOf(photo), Buffer.alloc(10 * 2 ** 20)]), 413, /at most 10 MiB/],
  ]) {
    const reply = await upload(file);
    expect([reply.status, reply.body.detail]).toEqual([status, expect.stringMatching(cause)]);
  }
  expect((await course.student.get(files)).items).toEqual([]);
});

test('the same file counts once, and files sent together cannot pass the limit', async () => {
  const [first, again] = await Promise.all([upload(photo), upload(photo)]);
  expect(again.body.id).toBe(first.body.id);
  const others = await Promise.all(Array.from({ length: 12 }, (_, n) => phonePhoto(20 * n)));
  const statuses = (await Promise.all(others.map((other) => upload(other)))).map(({ status }) => status);
  expect(statuses.sort()).toEqual([...Array(9).fill(201), 409, 409, 409]);
});

test("a student's stalled uploads take no room from a classmate, move no deadline, and give theirs back", async () => {
  const exam = await course.assign({ timeLimit: 60 });
  await course.student.post(`/assignments/${exam.id}/variants`);
  const stalled = [];
  await eventually(async () => {
    stalled.push(stall(course.student, files));
    return (await upload(photo)).status === 503;
  });
  const classmate = await course.enrol();
  await classmate.post(`/variants/${(await course.open(assignment, classmate)).id}/attachments`, photo);
  for (const one of stalled) one.destroy();
  await eventually(async () => (await upload(photo)).status === 201);
  // A loaded machine may miss its heartbeat, but such an outage lasts at least four seconds.
  const brief = `SELECT FROM "Outage" WHERE "assignmentId" = $1 AND "endedAt" - "startedAt" < '4 s'`;
  expect(await service.sql(brief, [exam.id])).toEqual([]);
});

test('a file that finds no room just before the deadline is on time when it is sent again, and no other is', async () => {
  // Sixteen of 16 MiB fill the room.
  const stalled = [];
  await eventually(async () => {
    for (let n = 0; n < 8; n++) {
      const classmate = await course.enrol();
      const path = `/variants/${(await course.open(assignment, classmate)).id}/attachments`;
      stalled.push(stall(classmate, path, 16), stall(classmate, path, 16));
    }
    return (await upload(Buffer.from('a'))).status === 503;
  });
  expect((await upload(photo)).status).toBe(503);
  await course.instructor.patch(`/assignments/${assignment.id}`, { dueAt: new Date().toISOString() });
  for (const one of stalled) one.destroy();
  expect(await eventually(() => course.student.post(`${files}?name=a.jpg`, photo))).toMatchObject({
    late: false,
  });
  expect((await upload(pdfOf(photo))).body.detail).toMatch(/closed/);
});

test("a file cannot be reached by way of a classmate's own variant", async () => {
  const { body } = await upload(photo);
  const classmate = await course.enrol();
  const own = await course.open(assignment, classmate);
  for (const method of ['GET', 'DELETE'])
    expect((await classmate.request(method, `/variants/${own.id}/attachments/${body.id}`)).status).toBe(404);
});

test('files are fixed once the solution is seen or the assignment closes, but an open appeal takes them', async () => {
  const { body: early } = await upload(photo);
  const submission = await submit();
  const attempt = `/submissions/${submission.id}`;
  const { body: spare } = await upload(await phonePhoto(1), 'b.jpg', `${attempt}/attachments`);
  await course.student.delete(`${files}/${spare.id}`);
  expect((await course.student.get(files)).items).toMatchObject([
    { id: early.id, submissionId: submission.id },
  ]);

  await course.student.get(`/variants/${variant.id}/solution`);
  expect((await upload(await phonePhoto(2))).body.detail).toMatch(/seen the solution/);
  await close();
  expect((await upload(await phonePhoto(2))).body.detail).toMatch(/closed/);
  expect((await course.student.request('DELETE', `${files}/${early.id}`)).status).toBe(409);

  const appeal = await course.student.post(`${attempt}/appeals`, {
    stepId: 'K1',
    message: 'See my working.',
  });
  const ofAppeal = `${attempt}/appeals/${appeal.id}/attachments`;
  expect((await upload(photo, 'a.jpg', ofAppeal)).body).toMatchObject({ appealId: appeal.id, late: false });
  await course.ta.post(`/courses/${course.id}/appeals/${appeal.id}/decision`, {
    status: 'declined',
    reply: 'No.',
  });
  expect((await upload(await phonePhoto(3), 'a.jpg', ofAppeal)).status).toBe(409);

  await course.instructor.delete(`${files}/${early.id}`);
  const { items } = await course.ta.get(`/courses/${course.id}/history`);
  expect(items[0].summary).toMatch(/file attached to “Plain sand” was removed/);
});

test("a file is in the backup and the student's export, and goes with their erasure", async () => {
  const submission = await submit();
  const { body } = await upload(photo, 'a.jpg', `/submissions/${submission.id}/attachments`);
  const { bytes } = await fetchFile(body);
  const data = `/members/${course.student.id}/data`;
  const exported = await course.instructor.get(data);
  expect(exported.tables.Attachment).toMatchObject([{ id: body.id }]);
  expect(exported.files).toEqual([{ id: body.id, name: 'a.jpg', base64: bytes.toString('base64') }]);

  const stored = (url) =>
    sql(url, `SELECT "bytes" FROM "AttachmentContent" WHERE "attachmentId" = $1`, [body.id]);
  const [folder, copy] = [scratchFolder(), await createDatabase()];
  try {
    const run = (command, url) =>
      runCommand([command, join(folder, 'all.backup')], { env: { DATABASE_URL: url } });
    expect((await run('backup', service.databaseUrl)).status).toBe(0);
    expect((await run('restore', copy.url)).status).toBe(0);
    expect(await stored(copy.url)).toEqual([{ bytes }]);
  } finally {
    rmSync(folder, { recursive: true });
    await copy.stop();
  }

  await course.instructor.delete(data);
  expect(await stored(service.databaseUrl)).toEqual([]);
});

test('a file keeps its problem and its assignment from being deleted, though nothing was submitted', async () => {
  await upload(photo);
  const path = `/assignments/${assignment.id}`;
  const replaced = await course.instructor.request('PATCH', path, { problems: [{ definition: PLAIN_SAND }] });
  expect([replaced.status, (await course.instructor.request('DELETE', path)).status]).toEqual([409, 409]);
  expect((await course.student.get(files)).items).toHaveLength(1);
});
