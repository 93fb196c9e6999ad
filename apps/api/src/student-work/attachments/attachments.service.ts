import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { ClientBase } from 'pg';
import type { AttachmentList, AttachmentView } from '#contracts';
import { Ledger, recordHistory, rowsOf, type FullRecord } from '#coursework';
import { Database } from '#database';
import { actorOf, type CourseCaller } from '../../platform/access/caller.js';
import { notFound, Refusal } from '../../platform/http/refusal.js';
import { fileWork } from '../../platform/off-thread/off-thread.js';
import { visibleVariant } from '../variants/visible-variant.js';
import { attachmentView, fileName, whyFixed, type AttachmentRow } from './attachment-rules.js';
import { FirstTries } from './first-tries.js';
import { MIB, MOST_FILES, MOST_STUDENT_BYTES, MOST_UPLOAD_BYTES } from './limits.js';

const OF_VARIANT = `
  SELECT f.*, coalesce(a."status" <> 'open', EXISTS (
    SELECT FROM "Submission" b JOIN "GradingEvent" e ON e."submissionId" = b."id"
    WHERE b."variantId" = f."variantId" AND e."kind" = 'step-mark' AND e."at" >= f."createdAt")) AS "judged"
  FROM "Attachment" f LEFT JOIN "Appeal" a ON a."id" = f."appealId"
  WHERE f."variantId" = $1 AND ($2::uuid IS NULL OR f."id" = $2) ORDER BY f."createdAt", f."id"`;

/** What is there already: $1 is the student, $2 the variant, $3 the appeal and $4 the new file's digest. */
const HELD = `
  SELECT coalesce(sum(f."size"), 0)::float8 AS "bytes", count(*) FILTER (WHERE "here")::int AS "files",
    min(f."id"::text) FILTER (WHERE "here" AND f."digest" = $4) AS "same"
  FROM "Variant" v JOIN "Attachment" f ON f."variantId" = v."id",
    LATERAL (SELECT v."id" = $2 AND f."appealId" IS NOT DISTINCT FROM $3::uuid AS "here") place
  WHERE v."memberId" = $1`;

const LOCK_MEMBER = `SELECT FROM "Member" WHERE "id" = $1 FOR NO KEY UPDATE`;

const INSERT = `
  WITH added AS (
    INSERT INTO "Attachment" ("variantId", "submissionId", "appealId", "name", "type", "size", "digest", "createdAt")
    VALUES ($1, $2, $3, $4, $5, $6, $7, $8) RETURNING "id")
  INSERT INTO "AttachmentContent" SELECT "id", $9 FROM added RETURNING "attachmentId"`;

type Held = { same: string | null; files: number; bytes: number };

interface Target {
  variantId: string;
  submissionId?: string;
  appealId?: string;
}

@Injectable()
export class AttachmentsService {
  constructor(
    private readonly database: Database,
    private readonly ledger: Ledger,
    private readonly firstTries: FirstTries,
  ) {}

  async list(variantId: string, caller: CourseCaller): Promise<AttachmentList> {
    const record = await visibleVariant(this.ledger, variantId, caller);
    const now = caller.receivedAt;
    return {
      items: await this.of(record, now),
      refusal: whyFixed(record, now),
      mostBytes: MOST_UPLOAD_BYTES,
      next: null,
    };
  }

  async of(record: FullRecord, now: Date, onlyId?: string): Promise<AttachmentView[]> {
    const rows = await this.database.query<AttachmentRow>(OF_VARIANT, [record.id, onlyId]);
    return rows.map((row) => attachmentView(record, row, now));
  }

  /** Sending the same file again gives the first one, so a lost reply costs nothing. */
  async add(
    target: Target,
    sent: Uint8Array,
    name: string | undefined,
    caller: CourseCaller,
  ): Promise<AttachmentView> {
    const { variantId, submissionId, appealId } = target;
    const record = await visibleVariant(this.ledger, variantId, caller);
    const digest = createHash('sha256').update(sent).digest('hex');
    const upload = `${variantId} ${digest}`;
    const sentAt = this.firstTries.of(upload) ?? caller.receivedAt;
    const fixed = appealId ? await this.whyAppealFixed(target) : whyFixed(record, sentAt);

    /** The id of this very file if it is there; otherwise nothing, or a refusal if it cannot be added. */
    const admit = async (client: ClientBase, size: number): Promise<string | null> => {
      const [held] = await rowsOf<Held>(client, HELD, [record.memberId, variantId, appealId, digest]);
      const { same, files, bytes } = held!;
      if (same) return same;
      if (fixed) throw new Refusal(409, fixed);
      if (files >= MOST_FILES)
        throw new Refusal(
          409,
          `${appealId ? 'An appeal' : 'A problem'} takes at most ${MOST_FILES} files. Remove one, or put the pages in one PDF.`,
        );
      if (bytes + size > MOST_STUDENT_BYTES)
        throw new Refusal(
          409,
          `Your files in this course may come to ${MOST_STUDENT_BYTES / MIB} MiB. Ask your instructor what to do.`,
        );
      return null;
    };

    const stored = await this.database.transaction((client) => admit(client, 0));
    if (stored) return this.one(record, stored, caller);
    const { type, bytes } = await fileWork.run('cleanFile', sent).catch((error: unknown) => {
      if (error instanceof Refusal && error.status === 503) this.firstTries.turnedAway(upload, sentAt);
      throw error;
    });
    const file = [fileName(name, type), type, bytes.length, digest, sentAt, bytes];
    const id = await this.database.transaction<string>(async (client) => {
      // One student's uploads take turns, so that those sent together cannot pass the limits.
      if (!(await client.query(LOCK_MEMBER, [record.memberId])).rowCount) throw notFound('variant');
      return (
        (await admit(client, bytes.length)) ??
        (await client.query(INSERT, [variantId, submissionId, appealId, ...file])).rows[0].attachmentId
      );
    });
    return this.one(record, id, caller);
  }

  async content(variantId: string, id: string, caller: CourseCaller): Promise<[AttachmentView, Buffer]> {
    const file = await this.one(await visibleVariant(this.ledger, variantId, caller), id, caller);
    const [row] = await this.database.query<{ bytes: Buffer }>(
      `SELECT "bytes" FROM "AttachmentContent" WHERE "attachmentId" = $1`,
      [id],
    );
    if (!row) throw notFound('attachment');
    return [file, row.bytes];
  }

  /** An instructor can remove any, such as a private photo sent by mistake. */
  async remove(variantId: string, id: string, caller: CourseCaller): Promise<void> {
    const record = await visibleVariant(this.ledger, variantId, caller);
    const { removable } = await this.one(record, id, caller);
    const { courseId, assignmentId, memberId, definition } = record;
    if (caller.role === 'student' && !removable)
      throw new Refusal(409, 'This file has been handed in for good. Your instructor can remove it.');
    await this.database.transaction(async (client) => {
      await client.query(`DELETE FROM "Attachment" WHERE "id" = $1`, [id]);
      if (caller.role === 'student') return;
      const note = `A file attached to “${definition.title}” was removed`;
      await recordHistory(client, actorOf(caller), {
        courseId,
        assignmentId,
        memberId,
        kind: 'attachment',
        note,
      });
    });
  }

  private async one(record: FullRecord, id: string, { receivedAt }: CourseCaller): Promise<AttachmentView> {
    const [file] = await this.of(record, receivedAt, id);
    if (!file) throw notFound('attachment');
    return file;
  }

  private async whyAppealFixed({ submissionId, appealId }: Target): Promise<string | null> {
    const appeal = await this.database.appeal.findFirst({ where: { id: appealId, submissionId } });
    if (!appeal) throw notFound('appeal');
    return appeal.status === 'open' ? null : 'This appeal has been answered, and takes no more files.';
  }
}
