import { Injectable } from '@nestjs/common';
import { termsOf } from '#coursework';
import { Batcher, Database, type Statement } from '#database';
import type { MemberCaller } from '../../platform/access/caller.js';
import { badField } from '../../platform/http/refusal.js';
import { RequestCounts } from '../../platform/operations/request-counts.js';
import type { StudentAssignmentRow } from './student-assignments.js';

const CODES_A_MINUTE = 10;

/** Of two tabs that start together, the first sets the clock for both. */
const START: Statement = {
  name: 'start-sittings',
  text: `
    INSERT INTO "Sitting" AS s ("assignmentId", "memberId", "startedAt", "checkAt")
    SELECT DISTINCT ON (1, 2) * FROM json_to_recordset($1::json)
      AS r("assignmentId" uuid, "memberId" uuid, "startedAt" timestamptz, "checkAt" timestamptz)
    ORDER BY 1, 2, 3
    ON CONFLICT ("assignmentId", "memberId") DO UPDATE SET "startedAt" = s."startedAt"
    RETURNING "assignmentId", "memberId", "startedAt"`,
};

interface Start {
  assignmentId: string;
  memberId: string;
  startedAt: Date;
}

/** A code is read off a board, so case and spaces do not count. */
const plain = (code: string): string => code.normalize('NFKC').replace(/\s/g, '').toLowerCase();

@Injectable()
export class ExamStarts {
  private readonly guesses = new RequestCounts();
  private readonly starts = new Batcher(async (starts: (Start & { checkAt: Date | null })[]) => {
    const rows = await this.database.prepared<Start>(START, [JSON.stringify(starts)]);
    return starts.map(
      ({ assignmentId, memberId }) =>
        rows.find((row) => row.memberId === memberId && row.assignmentId === assignmentId)!.startedAt,
    );
  });

  constructor(private readonly database: Database) {}

  /** Starts a student's clock, and gives the time of their start. */
  start(
    row: StudentAssignmentRow,
    { memberId, receivedAt: startedAt }: MemberCaller,
    code?: string,
  ): Promise<Date> {
    if (row.accessCode !== null) {
      if (!code)
        throw badField('accessCode', 'is needed to start; the teaching staff will give it to you', 403);
      const seconds = this.guesses.admit(memberId, CODES_A_MINUTE);
      if (seconds > 0)
        throw badField('accessCode', `has been tried too often; try again in ${seconds} s`, 403);
      if (plain(code) !== plain(row.accessCode)) throw badField('accessCode', 'is not right', 403);
    }
    const checkAt = termsOf({ ...row, startedAt }).exam!.endsAt;
    return this.starts.add({ assignmentId: row.id, memberId, startedAt, checkAt });
  }
}
