import { Injectable } from '@nestjs/common';
import { Config } from '#config';
import type { IssuedToken, Page, PageQuery, TokenView } from '#contracts';
import { Database, hashToken, newToken, type Role } from '#database';
import { pageArguments, toPage } from '../http/paging.js';
import { notFound } from '../http/refusal.js';

/** The token rides in the fragment, which browsers send to no server and no log. */
export function personalLink(publicUrl: string, role: Role, token: string): string {
  return `${publicUrl}/${role === 'student' ? 'student' : 'staff'}#token=${token}`;
}

@Injectable()
export class TokensService {
  constructor(
    private readonly database: Database,
    private readonly config: Config,
  ) {}

  async issue(memberId: string): Promise<IssuedToken> {
    const token = newToken();
    const { id, member } = await this.database.token.create({
      data: { kind: 'api', memberId, hash: hashToken(token) },
      select: { id: true, member: { select: { role: true } } },
    });
    return { id, token, link: personalLink(this.config.publicUrl, member!.role, token) };
  }

  async list(memberId: string, query: PageQuery): Promise<Page<TokenView>> {
    const tokens = await this.database.token.findMany({
      where: { memberId, revokedAt: null, OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }] },
      orderBy: [{ createdAt: 'desc' }, { id: 'asc' }],
      ...pageArguments(query),
    });
    const views = tokens.map(({ id, kind, createdAt, expiresAt }) => ({
      id,
      kind,
      createdAt: createdAt.toISOString(),
      expiresAt: expiresAt?.toISOString() ?? null,
    }));
    return toPage(views, query);
  }

  async revoke(memberId: string, id?: string): Promise<void> {
    const { count } = await this.database.token.updateMany({
      where: { memberId, id, revokedAt: null },
      data: { revokedAt: new Date() },
    });
    if (id && count === 0) throw notFound('live token');
  }
}
