import type { Client, SharedService } from './service.js';
import { eventually } from './service.js';

export type Person = Client & { id: string; link: string; name: string };

/** The course's first example: 6 m of dry sand, γ = 18 kN/m³ and φ = 30°, the same for every student. */
export const PLAIN_SAND = {
  id: 'plain-sand',
  title: 'Plain sand',
  summary: 'One dry sand.',
  statement: 'Find the active thrust on the wall.',
  wall: { state: 'active', layers: [{ thickness: 6, gamma: 18, phi: 30 }] },
  ask: [{ step: 'K1' }, { step: 'basePressure' }, { step: 'thrust' }, { step: 'thrustHeight' }],
};

/** By hand: Ka = 1/3, p = Ka γ H = 36 kPa, P = ½ p H = 108 kN/m, at H/3. */
export const RIGHT = { K1: '1/3', basePressure: '36', thrust: '108', thrustHeight: '2' };
/** K0 = ½ in place of Ka, carried through without another slip. */
export const ONE_SLIP = { K1: '0.5', basePressure: '54', thrust: '162', thrustHeight: '2' };

export const hoursFromNow = (hours: number): string => new Date(Date.now() + hours * 3_600_000).toISOString();

/** A course with an instructor, a teaching assistant and one student. */
export async function createCourse(service: SharedService, title = 'Soil Mechanics') {
  const { id } = await service.admin.post('/courses', { title });
  let count = 0;

  async function enrol(role = 'student'): Promise<Person> {
    const name = `${role[0]!.toUpperCase()}${role.slice(1)} ${String(++count).padStart(2, '0')}`;
    const member = await service.admin.post(`/courses/${id}/members`, {
      name,
      email: `${count}@example.edu`,
      role,
    });
    const { token, link } = await service.admin.post(`/members/${member.id}/tokens`);
    return Object.assign(service.as(token), { id: member.id as string, link: link as string, name });
  }

  const [student, instructor, ta] = [await enrol(), await enrol('instructor'), await enrol('ta')];

  /** A published assignment, of plain sand unless other problems are given. */
  const assign = (more: object = {}) =>
    instructor.post(`/courses/${id}/assignments`, {
      title: 'Earth pressure',
      problems: [{ definition: PLAIN_SAND }],
      published: true,
      ...more,
    });

  /** Opens an assignment, and gives its first variant once the worker has stored the references. */
  async function open(assignment: { id: string }, as: Client = student) {
    const { items } = await as.post(`/assignments/${assignment.id}/variants`);
    const ids = items.map((variant: { id: string }) => variant.id);
    const waiting = `SELECT 1 FROM "Variant" WHERE "id" = ANY($1) AND "reference" IS NULL`;
    await eventually(async () => (await service.sql(waiting, [ids])).length === 0);
    return items[0];
  }

  return { id: id as string, student, instructor, ta, enrol, assign, open };
}
