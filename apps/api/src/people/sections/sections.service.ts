import { Injectable } from '@nestjs/common';
import type { Page, SectionChange, SectionInput, SectionView } from '#contracts';
import { changeAs, type Author } from '#coursework';
import { Database } from '#database';
import { inClass, type SeenStudents } from '../../platform/access/section-limit.js';
import { badField, notFound } from '../../platform/http/refusal.js';
import { movingStudents, sectionNames } from './course-sections.js';
import { MOST_SECTIONS, spellingOf } from './section-names.js';

const SIZES = `
  SELECT unnest("sections") AS "name", count(*)::int AS "students" FROM "Member"
  WHERE "courseId" = $1 AND ${inClass('$2')} GROUP BY 1`;

/** Takes everyone out of the section $2, and puts into $3 those listed in $4, or without a list those who were in it. */
const REFILL = `
  UPDATE "Member" SET "sections" = ARRAY(
    SELECT name FROM (
      SELECT unnest(array_remove("sections", $2::text))
      UNION SELECT $3::text WHERE coalesce("id" = ANY ($4::uuid[]), $2::text = ANY ("sections"))) kept (name)
    ORDER BY name COLLATE "C")
  WHERE "courseId" = $1::uuid AND ($2::text = ANY ("sections") OR "id" = ANY ($4::uuid[]))`;

const OVERFULL = `SELECT "name" FROM "Member" WHERE "id" = ANY ($1::uuid[]) AND cardinality("sections") > ${MOST_SECTIONS}`;

@Injectable()
export class SectionsService {
  constructor(private readonly database: Database) {}

  async list(courseId: string, seen: SeenStudents): Promise<Page<SectionView>> {
    const sizes = await this.database.query<SectionView>(SIZES, [courseId, seen]);
    const items = (await sectionNames(this.database, courseId)).map(
      (name) => sizes.find((section) => section.name === name) ?? { name, students: 0 },
    );
    return { items: items.filter(({ students }) => !seen || students > 0), next: null };
  }

  /** Makes, renames or refills a section. Its dates follow its name. */
  async put(courseId: string, input: SectionInput, by: Author): Promise<SectionChange> {
    const names = await sectionNames(this.database, courseId);
    const [name] = spellingOf(names)([input.name]) as [string];
    const { newName = name, memberIds } = input;
    if (!memberIds && !names.includes(name)) throw notFound('section');
    const others = names.filter((each) => each !== name);
    if (others.includes(spellingOf(others)([newName])[0]!))
      throw badField('newName', 'is the name of another section', 409);
    const where = { courseId, id: { in: memberIds } };
    if (memberIds && (await this.database.member.count({ where })) < new Set(memberIds).size)
      throw badField('memberIds', 'names someone who is not in this course');
    return changeAs(this.database, by, async (transaction) => ({
      reopened: await movingStudents(transaction, { courseId, by }, async () => {
        await transaction.$executeRawUnsafe(REFILL, courseId, name, newName, memberIds ?? null);
        const [full] = await transaction.$queryRawUnsafe<{ name: string }[]>(OVERFULL, memberIds ?? []);
        if (full)
          throw badField('memberIds', `would put ${full.name} in more than ${MOST_SECTIONS} sections`);
        await transaction.sectionDates.updateMany({
          where: { name, assignment: { courseId } },
          data: { name: newName },
        });
      }),
    }));
  }

  async remove(courseId: string, name: string, by: Author): Promise<SectionChange> {
    if (!(await sectionNames(this.database, courseId)).includes(name)) throw notFound('section');
    return changeAs(this.database, by, async (transaction) => ({
      reopened: await movingStudents(transaction, { courseId, by }, async () => {
        // Its members go first: the trigger that has their scores follow looks for its dates.
        await transaction.$executeRawUnsafe(REFILL, courseId, name, name, []);
        await transaction.sectionDates.deleteMany({ where: { name, assignment: { courseId } } });
      }),
    }));
  }
}
