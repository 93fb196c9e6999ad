import type {
  AssignmentView,
  CourseView,
  IssuedToken,
  MemberView,
  NewAssignment,
  OpenedAssignment,
  Page,
} from '#contracts';
import type { FullRecord, Ledger } from '#coursework';
import type { Role } from '#database';
import { apiAs, type Api } from './api.js';
import type { DemoTarget } from './index.js';
import { COURSE_TITLE } from './syllabus.js';

export interface Person {
  id: string;
  api: Api;
}

/** The demo's course. Each method finds what it would make if that exists, so an interrupted start can go on. */
export class DemoCourse {
  private constructor(
    private readonly url: string,
    private readonly admin: Api,
    private readonly ledger: Ledger,
    readonly course: CourseView,
    private readonly members: MemberView[],
    private readonly assignments: AssignmentView[],
  ) {}

  static async open({ url, adminToken }: DemoTarget, ledger: Ledger): Promise<DemoCourse> {
    const admin = apiAs(url, adminToken);
    const list = async <T>(path: string): Promise<T[]> =>
      (await admin<Page<T>>('GET', `${path}?limit=1000`)).items;
    const { timeZone = 'UTC' } = new Intl.DateTimeFormat().resolvedOptions();
    const course =
      (await list<CourseView>('/courses')).find(({ title }) => title === COURSE_TITLE) ??
      (await admin<CourseView>('POST', '/courses', {
        title: COURSE_TITLE,
        timeZone: timeZone === 'Etc/Unknown' ? 'UTC' : timeZone,
      }));
    const path = `/courses/${course.id}`;
    return new DemoCourse(
      url,
      admin,
      ledger,
      course,
      await list(`${path}/members`),
      await list(`${path}/assignments`),
    );
  }

  async enrol(name: string, role: Role, studentNumber?: string): Promise<Person> {
    const email = `${name.toLowerCase().replace(' ', '.')}@example.edu`;
    const { id } =
      this.members.find((member) => member.email === email) ??
      (await this.admin<MemberView>('POST', `/courses/${this.course.id}/members`, {
        name,
        email,
        role,
        studentNumber,
      }));
    const { token } = await this.admin<IssuedToken>('POST', `/members/${id}/tokens`);
    return { id, api: apiAs(this.url, token) };
  }

  async assign(assignment: NewAssignment): Promise<AssignmentView> {
    return (
      this.assignments.find(({ title }) => title === assignment.title) ??
      this.admin<AssignmentView>('POST', `/courses/${this.course.id}/assignments`, assignment)
    );
  }

  /** A student's variants, in the order of the problems. */
  async variants(student: Person, assignment: AssignmentView): Promise<FullRecord[]> {
    const { items } = await student.api<OpenedAssignment>('POST', `/assignments/${assignment.id}/variants`);
    const records = await this.ledger.read(items.map(({ id }) => id));
    return items.map((item) => records.find(({ id }) => id === item.id)!);
  }
}
