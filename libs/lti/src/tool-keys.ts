import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { calculateJwkThumbprint, exportJWK, generateKeyPair, SignJWT, type JWK, type JWTPayload } from 'jose';
import { Database, type Prisma } from '#database';

const ALGORITHM = 'RS256';
/** A retired key stays published this long, for what it signed and for platforms that cache. */
const RETIRED_MS = 7 * 24 * 3600 * 1000;
/** Moodle allows no clock skew on `iat`. */
const BACKDATE_SECONDS = 10;
const LIFE_SECONDS = 300;

export type ToolKey = Prisma.LtiKeyModel;

async function newKey(): Promise<{ kid: string; privateJwk: object }> {
  const { privateKey } = await generateKeyPair(ALGORITHM, { extractable: true });
  const privateJwk = await exportJWK(privateKey);
  return { kid: await calculateJwkThumbprint(privateJwk), privateJwk };
}

/** Our signing keys. They are read for each use, so that a rotation reaches every process at once. */
@Injectable()
export class ToolKeys {
  private making?: Promise<unknown>;

  constructor(private readonly database: Database) {}

  /** The key that signs, made if there is none. Of two processes that make one, an index lets one win. */
  async current(): Promise<ToolKey> {
    const key = await this.database.ltiKey.findFirst({ where: { retiredAt: null } });
    if (key) return key;
    await (this.making ??= newKey()
      .then((data) => this.database.ltiKey.createMany({ data, skipDuplicates: true }))
      .finally(() => (this.making = undefined)));
    return this.current();
  }

  /** The published keys, newest first. */
  async published(): Promise<ToolKey[]> {
    await this.current();
    return this.database.ltiKey.findMany({
      where: { OR: [{ retiredAt: null }, { retiredAt: { gt: new Date(Date.now() - RETIRED_MS) } }] },
      orderBy: { createdAt: 'desc' },
    });
  }

  async keySet(): Promise<{ keys: JWK[] }> {
    const keys = (await this.published()).map(({ kid, privateJwk }) => {
      const { kty, n, e } = privateJwk as JWK;
      return { kty, n, e, kid, alg: ALGORITHM, use: 'sig' };
    });
    return { keys };
  }

  /** Signs with a new key from now on. `withdraw` is for a leak: it unpublishes the others at once. */
  async rotate(withdraw: boolean): Promise<void> {
    const data = await newKey();
    const { ltiKey } = this.database;
    await this.database.$transaction([
      ltiKey.deleteMany({ where: withdraw ? {} : { retiredAt: { lt: new Date(Date.now() - RETIRED_MS) } } }),
      ltiKey.updateMany({ where: { retiredAt: null }, data: { retiredAt: new Date() } }),
      ltiKey.createMany({ data, skipDuplicates: true }),
    ]);
  }

  async sign(claims: JWTPayload): Promise<string> {
    const { kid, privateJwk } = await this.current();
    const issuedAt = Math.floor(Date.now() / 1000) - BACKDATE_SECONDS;
    return new SignJWT(claims)
      .setProtectedHeader({ alg: ALGORITHM, typ: 'JWT', kid })
      .setJti(randomUUID())
      .setIssuedAt(issuedAt)
      .setExpirationTime(issuedAt + LIFE_SECONDS)
      .sign(privateJwk as JWK);
  }
}
