import { Injectable } from '@nestjs/common';
import type { PasswordChange, Session, SignIn } from '#contracts';
import { Database, hashToken, issueToken, type Account, type Prisma } from '#database';
import type { Caller } from '../access/caller.js';
import { badField, Refusal } from '../http/refusal.js';
import { hashNewPassword, matchesPassword } from './passwords.js';

const SESSION_HOURS = 12;
const MOST_GUESSES = 10;
const GUESS_MINUTES = 15;

const COUNT_GUESS = `
  INSERT INTO "PasswordGuess" AS g ("key", "count", "since") VALUES ($1, 1, now())
  ON CONFLICT ("key") DO UPDATE SET "count" = g."count" + 1
  RETURNING "count", "since"`;

export async function startSession(database: Prisma.TransactionClient, accountId: string): Promise<Session> {
  const expiresAt = new Date(Date.now() + SESSION_HOURS * 3_600_000);
  const token = await issueToken(database, { kind: 'session', accountId, expiresAt });
  return { token, expiresAt: expiresAt.toISOString() };
}

export async function forgetGuesses(database: Prisma.TransactionClient, email: string): Promise<void> {
  await database.passwordGuess.deleteMany({ where: { key: hashToken(email) } });
}

@Injectable()
export class SessionsService {
  constructor(private readonly database: Database) {}

  async signIn({ email, password }: SignIn): Promise<Session> {
    const account = await this.prove(email, password);
    if (!account) throw new Refusal(401, 'That email and password do not match an account.');
    return startSession(this.database, account.id);
  }

  /** Ends a password or LMS session. A personal link or an API token is meant to be used again, and stays. */
  async signOut({ tokenId }: Caller): Promise<void> {
    await this.database.token.updateMany({
      where: { id: tokenId, kind: 'session' },
      data: { revokedAt: new Date() },
    });
  }

  async changePassword({ accountId, tokenId }: Caller, { current, password }: PasswordChange): Promise<void> {
    if (!accountId)
      throw new Refusal(409, 'You came in by a link or an LMS, so there is no password to change.');
    const { email } = await this.database.account.findUniqueOrThrow({ where: { id: accountId } });
    if (!(await this.prove(email, current))) throw badField('current', 'is not your password');
    const passwordHash = await hashNewPassword(password, email);
    const otherSessions = {
      where: { id: { not: tokenId }, revokedAt: null },
      data: { revokedAt: new Date() },
    };
    await this.database.account.update({
      where: { id: accountId },
      data: { passwordHash, tokens: { updateMany: otherSessions } },
    });
  }

  /** The account, if this is its password. A guess is counted before it is tried, so many at once gain nothing. */
  async prove(email: string, password: string): Promise<Account | null> {
    const windowStart = new Date(Date.now() - GUESS_MINUTES * 60_000);
    await this.database.passwordGuess.deleteMany({ where: { since: { lt: windowStart } } });
    const [guesses] = await this.database.query<{ count: number; since: Date }>(COUNT_GUESS, [
      hashToken(email),
    ]);
    if (guesses!.count > MOST_GUESSES) {
      const minutes = Math.min(GUESS_MINUTES, Math.ceil((+guesses!.since - +windowStart) / 60_000));
      throw new Refusal(429, `There have been too many wrong passwords. Try again in ${minutes} min.`);
    }
    const account = await this.database.account.findUnique({ where: { email } });
    if (!(await matchesPassword(password, account?.passwordHash))) return null;
    await forgetGuesses(this.database, email);
    return account;
  }
}
