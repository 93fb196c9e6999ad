import { Injectable } from '@nestjs/common';
import type { Page, SectionChange, SectionDatesInput, SectionDatesView } from '#contracts';
import { Ledger, type Author } from '#coursework';
import { Database } from '#database';
import { checkOrder, datesView, ownDates } from '../../teaching/assignments/course-time.js';
import { notFound } from '../../platform/http/refusal.js';
import { sectionNames } from './course-sections.js';

@Injectable()
export class SectionDatesService {
  constructor(
    private readonly database: Database,
    private readonly ledger: Ledger,
  ) {}

  async list(assignmentId: string): Promise<Page<SectionDatesView>> {
    const rows = await this.database.sectionDates.findMany({
      where: { assignmentId },
      orderBy: { name: 'asc' },
    });
    return { items: rows.map((row) => ({ name: row.name, ...datesView(row) })), next: null };
  }

  /** Replaces a section's dates, and scores its work anew. With none, it has the class's again. */
  async set(assignmentId: string, input: SectionDatesInput, by: Author): Promise<SectionChange> {
    const { name, newNumbers } = input;
    const { course, ...whole } = await this.database.assignment.findUniqueOrThrow({
      where: { id: assignmentId },
      include: { course: true },
    });
    if (!(await sectionNames(this.database, course.id)).includes(name)) throw notFound('section');
    const own = ownDates(input, course.timeZone);
    const dueAt = own.dueAt ?? whole.dueAt;
    checkOrder({
      opensAt: own.opensAt ?? whole.opensAt,
      dueAt,
      closesAt: own.closesAt ?? (dueAt ? null : whole.closesAt),
    });
    const key = { assignmentId, name };
    const reopened = await this.ledger.changeTerms({ assignmentId, by, newNumbers }, ({ sectionDates }) =>
      Object.values(own).some(Boolean)
        ? sectionDates.upsert({ where: { assignmentId_name: key }, create: { ...key, ...own }, update: own })
        : sectionDates.deleteMany({ where: key }),
    );
    return { reopened };
  }
}
