import { Injectable } from '@nestjs/common';
import type { OpenBody, OpenedAssignment, OpenQuery, VariantView } from '#contracts';
import { awaitsStart, Ledger, needsNewNumbers, phaseAt, standingOf, termsOf } from '#coursework';
import type { FullRecord } from '#coursework';
import type { MemberCaller } from '../../platform/access/caller.js';
import { spokenTime } from '../../teaching/assignments/course-time.js';
import { ExamStarts } from './exam-starts.js';
import { Refusal } from '../../platform/http/refusal.js';
import type { Wanted } from './issued.js';
import { studentAssignment, StudentAssignments, type StudentAssignmentRow } from './student-assignments.js';
import { VariantIssuer } from './variant-issuer.js';
import { variantView } from './variant-view.js';

const UNTOUCHED = { attempts: [], earlier: null, replaced: false, solutionSeenAt: null, numbersKept: false };

/** What a student lacks: a first variant of a problem, or new numbers in place of some whose solution they have seen. */
function wantedBy(
  { memberId, receivedAt }: MemberCaller,
  row: StudentAssignmentRow,
  held: FullRecord[],
): Wanted[] {
  return row.problems.flatMap(({ problemId, problemRevision, undrawable }) => {
    if (undrawable) return [];
    const first = { problemId, problemRevision, memberId, serial: 0 };
    const record = held.find((each) => each.problemId === problemId);
    if (!record) return first;
    if (!needsNewNumbers(record, standingOf(record.terms, record.attempts), receivedAt)) return [];
    return { ...first, serial: record.serial + 1, unlike: record.statement };
  });
}

function opened(row: StudentAssignmentRow, views: VariantView[], now: Date): OpenedAssignment {
  const items = row.problems.map(({ problemId }) => views.find((view) => view.problemId === problemId));
  return {
    assignment: studentAssignment(row, now),
    items: items.filter((item) => item !== undefined),
    unavailable: items.flatMap((item, index) => (item ? [] : index + 1)),
    next: null,
  };
}

@Injectable()
export class OpeningService {
  constructor(
    private readonly assignments: StudentAssignments,
    private readonly ledger: Ledger,
    private readonly issuer: VariantIssuer,
    private readonly starts: ExamStarts,
  ) {}

  /** The caller's own variants, drawn on the first call, which also starts an exam. */
  async open(id: string, caller: MemberCaller, query: OpenQuery, body: OpenBody): Promise<OpenedAssignment> {
    const { memberId, receivedAt: now } = caller;
    let row = await this.assignments.one(id, memberId);
    let terms = termsOf(row);
    const phase = phaseAt(terms, now);
    if (phase === 'not-open')
      throw new Refusal(403, `This assignment opens on ${spokenTime(terms.opensAt!, row.timeZone)}.`);
    if (awaitsStart(terms)) {
      if (!query.start || phase === 'closed') return { ...opened(row, [], now), unavailable: [] };
      row = { ...row, startedAt: await this.starts.start(row, caller, body?.accessCode), uncollected: true };
      terms = termsOf(row);
    }

    const shown = row.problems[(query.figureOf ?? 0) - 1]?.problemId;
    const withFigure = ({ problemId }: { problemId: string }): boolean =>
      query.figures || problemId === shown;
    let held = await this.held(row);
    const wanted = wantedBy(caller, row, held);
    if (wanted.length > 0) {
      const issued = await this.issuer.issue(wanted, { figures: wanted.some(withFigure) });
      if (held.length === 0 && issued.length === row.problems.length) {
        const views = issued.map((variant) => {
          const { points } = row.problems.find(({ problemId }) => problemId === variant.problemId)!;
          return variantView({ ...variant, ...UNTOUCHED, terms, points }, now, false, withFigure(variant));
        });
        return opened(row, views, now);
      }
      // Some were there before, or another request has just drawn them.
      row = await this.assignments.one(id, memberId);
      held = await this.held(row);
    }
    return opened(
      row,
      held.map((record) => variantView(record, now, false, withFigure(record))),
      now,
    );
  }

  private async held({ problems }: StudentAssignmentRow): Promise<FullRecord[]> {
    const ids = problems.flatMap(({ variantId }) => variantId ?? []);
    return ids.length === 0 ? [] : this.ledger.read(ids);
  }
}
