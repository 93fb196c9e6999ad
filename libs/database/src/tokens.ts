import { createHash, randomBytes } from 'node:crypto';
import type { Prisma } from './generated/client.js';

/** Kinds that open the API: one for a program, a personal link, and a sign-in or LMS launch. */
export const BEARER_KINDS = ['api', 'link', 'session'] as const;

/** The other kinds are good for one thing, once, and open no other route. */
export type TokenKind = (typeof BEARER_KINDS)[number] | 'setup' | 'invite' | 'reset' | 'registration';

export interface TokenGrant {
  kind: TokenKind;
  admin?: boolean;
  memberId?: string;
  accountId?: string;
  expiresAt?: Date;
}

/** A token holds 256 random bits, so a fast hash is enough to keep it from whoever reads the table. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

export function newToken(): string {
  return `gg_${randomBytes(32).toString('base64url')}`;
}

/** Stores a new token's hash and returns the token, which can never be read again. */
export async function issueToken(
  database: Pick<Prisma.TransactionClient, 'token'>,
  grant: TokenGrant,
): Promise<string> {
  const token = newToken();
  await database.token.create({ data: { ...grant, hash: hashToken(token) } });
  return token;
}
