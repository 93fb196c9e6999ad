import {
  HttpException,
  HttpStatus,
  Injectable,
  type CanActivate,
  type ExecutionContext,
  type OnModuleDestroy,
} from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Config } from '#config';
import { Database } from '#database';
import { logger } from '#telemetry';
import { RequestCounts } from './request-counts.js';

const SHARE_EVERY_MS = 500;
/** Staff enrol and mark whole classes by script. */
const STAFF_FACTOR = 10;

// One row a caller, reused each minute. Rows are locked in order, so two processes cannot deadlock.
const ADD_COUNTS = `
  INSERT INTO "RequestCount" AS c ("key", "minute", "count")
  SELECT key, $1, count FROM unnest($2::text[], $3::int[]) AS sent (key, count) ORDER BY key
  ON CONFLICT ("key") DO UPDATE SET "minute" = excluded."minute",
    "count" = excluded."count" + CASE WHEN c."minute" = excluded."minute" THEN c."count" ELSE 0 END
  WHERE c."minute" <= excluded."minute"
  RETURNING "key", "count"`;

/** Limits requests by member and never by address, because a whole campus may share one. */
@Injectable()
export class RateLimitGuard implements CanActivate, OnModuleDestroy {
  private readonly counts = new RequestCounts();
  private timer = setTimeout(() => void this.share(), SHARE_EVERY_MS).unref();

  constructor(
    private readonly config: Config,
    private readonly database: Database,
  ) {}

  canActivate(context: ExecutionContext): boolean {
    const http = context.switchToHttp();
    const { caller } = http.getRequest<FastifyRequest>();
    if (!caller || caller.admin || this.config.rateLimit === 0) return true;
    const limit =
      this.config.rateLimit * (caller.role === 'instructor' || caller.role === 'ta' ? STAFF_FACTOR : 1);
    const seconds = this.counts.admit(caller.key, limit);
    if (seconds === 0) return true;
    void http.getResponse<FastifyReply>().header('retry-after', seconds);
    throw new HttpException(
      `You have made ${limit} requests in a minute, which is the limit. Try again in ${seconds} s.`,
      HttpStatus.TOO_MANY_REQUESTS,
    );
  }

  onModuleDestroy(): void {
    clearTimeout(this.timer);
  }

  private async share(): Promise<void> {
    await this.counts
      .share((minute, counts) => this.addToShared(minute, counts))
      .catch((error: unknown) => logger.warn({ err: error }, 'cannot share rate counts'));
    this.timer.refresh();
  }

  private async addToShared(minute: number, counts: Map<string, number>): Promise<Map<string, number>> {
    const values = [minute, [...counts.keys()], [...counts.values()]];
    const rows = await this.database.query<{ key: string; count: number }>(ADD_COUNTS, values);
    return new Map(rows.map(({ key, count }) => [key, count]));
  }
}
