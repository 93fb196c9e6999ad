import { createHmac } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { jwtVerify, SignJWT } from 'jose';
import { Database } from '#database';

/** Facts that we sign and hand out, to be believed when they come back. A ticket serves one purpose. */
@Injectable()
export class Tickets {
  constructor(private readonly database: Database) {}

  async write(purpose: string, facts: object, expiresAt: Date): Promise<string> {
    return new SignJWT({ ...facts })
      .setProtectedHeader({ alg: 'HS256' })
      .setExpirationTime(expiresAt)
      .sign(await this.key(purpose));
  }

  /** Undefined for a ticket that is forged, out of date or for another purpose. */
  async read<Facts>(purpose: string, ticket: string): Promise<Facts | undefined> {
    return jwtVerify<Facts>(ticket, await this.key(purpose), { algorithms: ['HS256'] }).then(
      ({ payload }) => payload,
      () => undefined,
    );
  }

  private async key(purpose: string): Promise<Uint8Array> {
    const secret = await this.database.setting.findUniqueOrThrow({ where: { key: 'secret' } });
    return createHmac('sha256', secret.value).update(`lti-ticket:${purpose}`).digest();
  }
}
