export const SPEC = 'https://purl.imsglobal.org/spec';
export const MEMBERSHIP = 'http://purl.imsglobal.org/vocab/lis/v2/membership';

export const LEARNER = [`${MEMBERSHIP}#Learner`];
export const INSTRUCTOR = [`${MEMBERSHIP}#Instructor`];

export interface User {
  id: string;
  name: string;
  email?: string;
  roles: string[];
  /** What Moodle's roster says, where that differs from the launch. */
  rosterRoles?: string[];
  suspended?: boolean;
}

export interface Grade {
  points: number;
  maximum: number;
  stamp: number;
  storedAt: number;
  submittedAt: string;
  /** How many posts Canvas has counted as submissions. */
  attempts: number;
  published: boolean;
}

export interface Column {
  id: string;
  label: string;
  scoreMaximum: number;
  resourceLinkId?: string;
  resourceId?: string;
  grades: Map<string, Grade>;
  /** Every score that was stored, in order. */
  posts: any[];
}

export interface Activity {
  id: string;
  title: string;
  custom: Record<string, string>;
  column?: Column;
  dueAt?: string;
  history: string[];
}

let serial = 0;

/** A course inside the mock LMS. */
export class LmsCourse {
  users: User[] = [];
  readonly activities: Activity[] = [];
  columns: Column[] = [];

  /** Ids are small integers, as in Moodle, and so the same in different LMSs. `history` is newest first. */
  constructor(
    readonly id: string,
    readonly history: string[] = [],
  ) {}

  enrol(roles = LEARNER, more: Partial<User> = {}): User {
    const id = String(this.users.length + 1);
    const name = `${roles === LEARNER ? 'Student' : 'Teacher'} ${id.padStart(3, '0')}`;
    this.users.push({ id, name, email: `${id}@example.edu`, roles, ...more });
    return this.users.at(-1)!;
  }

  addColumn(lineItem: Omit<Column, 'id' | 'grades' | 'posts'>): Column {
    this.columns.push({ ...lineItem, id: String(++serial), grades: new Map(), posts: [] });
    return this.columns.at(-1)!;
  }

  /** From a deep link's content item; with none, an activity made by hand. */
  addActivity(item: any = {}, history: string[] = []): Activity {
    const id = String(++serial);
    const column = item.lineItem && this.addColumn({ ...item.lineItem, resourceLinkId: id });
    const { title = 'By hand', custom = {}, submission } = item;
    this.activities.push({ id, title, custom, column, dueAt: submission?.endDateTime, history });
    return this.activities.at(-1)!;
  }

  /** The copy has new ids for its link and its column. */
  copyActivity({ id, title, custom, column, history }: Activity): Activity {
    return this.addActivity({ title, custom, lineItem: column }, [id, ...history]);
  }
}
