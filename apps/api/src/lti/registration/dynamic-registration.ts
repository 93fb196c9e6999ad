import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { Config } from '#config';
import type { LmsInvitation } from '#contracts';
import { Database, hashToken } from '#database';
import { CLAIMS, ifUsable, jsonOf, lmsId, lmsList, lmsText, lmsUrl, originsOf, productOf } from '#lti';
import { PlatformFailure, PlatformHttp, quoteAnswer, succeeded, type Call, type Platform } from '#lti';
import type { Caller } from '../../platform/access/caller.js';
import { issueTokenFor } from '../../platform/access/issue-token.js';
import { StrangerRefusal, type LtiPage } from '../pages.js';
import { PlatformsService } from './platforms.service.js';
import { registrationRequest } from './tool-description.js';

const INVITATION_MS = 7 * 24 * 3600_000;

const requestSchema = z.object({
  invitation: z.string().catch(''),
  openid_configuration: ifUsable(lmsUrl),
  registration_token: ifUsable(z.string().regex(/^[!-~]+$/)),
});

const configurationSchema = z.object({
  issuer: lmsId,
  authorization_endpoint: lmsUrl,
  // Kept to the letter, since it is also the audience of our assertions.
  token_endpoint: z.url({ protocol: /^https?$/ }).max(2000),
  jwks_uri: lmsUrl,
  registration_endpoint: lmsUrl,
  authorization_server: ifUsable(lmsId),
  scopes_supported: lmsList,
  [CLAIMS.platformConfiguration]: ifUsable(z.object({ product_family_code: lmsText })),
});

const registeredSchema = z.object({
  client_id: lmsId,
  deployment_id: ifUsable(lmsId),
  [CLAIMS.toolConfiguration]: ifUsable(z.object({ deployment_id: ifUsable(lmsId) })),
});

const NEXT_STEPS: Record<string, string> = {
  moodle:
    'Moodle now lists geograde as pending. Press Activate on its card. To offer it in every course, edit its settings and set "Tool configuration usage" to "Show in activity chooser".',
  canvas:
    "Canvas now asks you to confirm. Then switch the key on, and add the app to your account by the key's client id. In geograde, check that the registration lists each address of your Canvas.",
};

/** LTI Dynamic Registration. An invitation lets whoever holds it register one LMS. */
@Injectable()
export class DynamicRegistration {
  constructor(
    private readonly database: Database,
    private readonly config: Config,
    private readonly http: PlatformHttp,
    private readonly platforms: PlatformsService,
  ) {}

  async invite(caller: Caller): Promise<LmsInvitation> {
    const expiresAt = new Date(Date.now() + INVITATION_MS);
    const { token } = await this.database.$transaction((transaction) =>
      issueTokenFor(transaction, caller, { kind: 'registration', expiresAt }),
    );
    return {
      url: `${this.config.publicUrl}/lti/register?invitation=${token}`,
      expiresAt: expiresAt.toISOString(),
    };
  }

  /** `framer` is the page that shows us in a frame: the LMS, at the address that its people use. */
  async register(query: unknown, framer?: string): Promise<LtiPage> {
    const { invitation, openid_configuration, registration_token } = requestSchema.parse(query);
    if (!openid_configuration) {
      throw new StrangerRefusal(
        400,
        "This link is for your LMS, not for a browser.\nPaste it where the LMS asks for a tool's registration URL.",
      );
    }
    const hash = hashToken(invitation);
    const { count } = await this.database.token.updateMany({
      where: { hash, kind: 'registration', revokedAt: null, expiresAt: { gt: new Date() } },
      data: { revokedAt: new Date() },
    });
    if (count === 0) {
      throw new StrangerRefusal(
        403,
        "This invitation is unknown, has expired or was already used.\nAsk geograde's administrator for a new one.",
      );
    }
    try {
      const { name, product } = await this.exchange(openid_configuration, registration_token, framer);
      const next =
        NEXT_STEPS[product] ?? 'If the LMS lists the tool as pending or switched off, activate it there.';
      return { title: `geograde is registered with ${name}`, paragraphs: [next], task: { kind: 'close' } };
    } catch (error) {
      await this.database.token.update({ where: { hash }, data: { revokedAt: null } });
      if (!(error instanceof PlatformFailure)) throw error;
      throw new StrangerRefusal(
        422,
        `${error.message}\nThe invitation is still good: try again, or register the LMS by hand.`,
      );
    }
  }

  private async exchange(url: string, token: string | undefined, framer = ''): Promise<Platform> {
    const { origin } = new URL(url);
    const headers: Record<string, string> = token ? { authorization: `Bearer ${token}` } : {};
    const offer = await this.ask([origin], { url, headers }, configurationSchema, 'its configuration');
    const { issuer } = offer;
    const product = productOf(offer[CLAIMS.platformConfiguration]?.product_family_code);
    // Every hosted Canvas has one issuer, at another host than its own.
    if (product !== 'canvas' && originsOf([issuer])[0] !== origin) {
      throw new PlatformFailure('refused', `The configuration at ${origin} claims to be that of ${issuer}.`);
    }
    const request: Call = {
      url: offer.registration_endpoint,
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/json' },
      body: JSON.stringify(registrationRequest(this.config.publicUrl, product, offer.scopes_supported)),
    };
    // Hosted Canvas takes the registration at the school's own host. Like any, that must be a public one.
    const school = new URL(offer.registration_endpoint);
    const registered = await this.ask([school.origin], request, registeredSchema, 'a client id');
    const clientId = registered.client_id;
    // An invitation must not be a way to answer for a tenant that is already here.
    if (await this.database.ltiPlatform.count({ where: { issuer, clientId } })) {
      throw new PlatformFailure('refused', 'This LMS is already registered with that client id.');
    }
    return this.platforms.store({
      name: school.host,
      product,
      issuer,
      clientId,
      deploymentId: registered[CLAIMS.toolConfiguration]?.deployment_id ?? registered.deployment_id,
      authUrl: offer.authorization_endpoint,
      tokenUrl: offer.token_endpoint,
      jwksUrl: offer.jwks_uri,
      audience: product === 'brightspace' ? offer.authorization_server : undefined,
      origins: originsOf([school.href, framer, origin === originsOf([issuer])[0] ? '' : url]),
    });
  }

  private async ask<T>(origins: string[], call: Call, schema: z.ZodType<T>, wanted: string): Promise<T> {
    const answer = await this.http.send(origins, call);
    const parsed = schema.safeParse(jsonOf(answer));
    if (succeeded(answer) && parsed.success) return parsed.data;
    throw new PlatformFailure('refused', `The LMS did not give ${wanted} (${quoteAnswer(answer)}).`);
  }
}
