import { randomBytes } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { Config } from '#config';
import { Database, hashToken, type Prisma } from '#database';
import { ifUsable, lmsId, lmsUrl, originsOf, type Platform } from '#lti';
import type { LtiPage, Outcome } from '../pages.js';
import { mayBeFramed, PROBE_COOKIE, proofCookie, readCookie, setCookie } from './cookies.js';
import { invalidLaunch, notFromLms, staleLaunch, unknownTenant } from './refusals.js';

const LOGIN_SECONDS = 600;

export type Login = Prisma.LtiLoginModel;

const requestSchema = z.object({
  iss: lmsId,
  login_hint: z.string().min(1).max(4000),
  target_link_uri: lmsUrl,
  lti_message_hint: z.string().max(10_000).optional(),
  client_id: ifUsable(lmsId),
  lti_deployment_id: ifUsable(lmsId),
  /** Canvas's name for it. */
  deployment_id: ifUsable(lmsId),
  lti_storage_target: ifUsable(lmsId),
  /** Our own: the browser has been offered the probe cookie. */
  probed: z.string().optional(),
});
type LoginRequest = z.infer<typeof requestSchema>;

const randomText = (): string => randomBytes(24).toString('hex');

function withParameters(address: string, parameters: Record<string, string | undefined>): string {
  const url = new URL(address);
  for (const [name, value] of Object.entries(parameters))
    if (value !== undefined) url.searchParams.set(name, value);
  return url.href;
}

/** OpenID Connect logins. Each is tied to its browser by a secret, the proof, which its launch must show. */
@Injectable()
export class Logins {
  constructor(
    private readonly database: Database,
    private readonly config: Config,
  ) {}

  /**
   * Moodle answers each login only once, so a frame must learn whether it keeps cookies before it goes on.
   * Without them the LMS's storage keeps the proof, and without that the login moves to a new window.
   */
  async begin(parameters: unknown, headers: IncomingHttpHeaders): Promise<Outcome> {
    const { publicUrl } = this.config;
    const { data: request } = requestSchema.safeParse(parameters);
    if (!request) throw notFromLms();
    const platform = await this.platformFor(request);
    if (new URL(request.target_link_uri).origin !== publicUrl) {
      throw invalidLaunch(
        `is meant for ${new URL(request.target_link_uri).origin}, not for ${publicUrl}`,
        400,
      );
    }
    if (!mayBeFramed(headers) || readCookie(headers, PROBE_COOKIE) || request.probed === 'window') {
      const { location, cookies } = await this.start(platform, request);
      return { location, cookies };
    }
    const again = (probed: string): string =>
      withParameters(`${publicUrl}/lti/login`, { ...request, probed });
    if (!request.probed)
      return { location: again('frame'), cookies: setCookie(publicUrl, PROBE_COOKIE, '1', 60) };

    const page: LtiPage = {
      title: 'Open geograde in a new window',
      paragraphs: [
        'Your browser does not let geograde sign you in inside this page. It works the same in its own window.',
      ],
      newWindow: again('window'),
    };
    const target = request.lti_storage_target;
    if (!target) return { page };
    const { location, key, proof } = await this.start(platform, request);
    const origin = originsOf([platform.authUrl])[0]!;
    return { page: { ...page, task: { kind: 'put', target, origin, key, value: proof, location } } };
  }

  async find(state: string): Promise<Login> {
    const login = await this.database.ltiLogin.findFirst({ where: { state, expiresAt: { gt: new Date() } } });
    if (!login) throw staleLaunch();
    return login;
  }

  /** Spends the state and its nonce. Of two launches that race, one gets here first. */
  async spend({ state }: Login): Promise<void> {
    const { count } = await this.database.ltiLogin.deleteMany({ where: { state } });
    if (count === 0) throw staleLaunch();
  }

  /** A login need name only its issuer. The launch is checked against the whole tenant. */
  private async platformFor(request: LoginRequest): Promise<Platform> {
    const { iss: issuer, client_id: clientId, lti_deployment_id = request.deployment_id } = request;
    const named = lti_deployment_id && { OR: [{ deploymentId: lti_deployment_id }, { deploymentId: null }] };
    const [platform, other] = await this.database.ltiPlatform.findMany({
      where: { issuer, clientId, enabled: true, ...named },
      distinct: 'clientId',
    });
    if (!platform) throw unknownTenant(issuer, clientId, lti_deployment_id);
    if (other) throw invalidLaunch('names no client id, and its LMS is registered more than once', 400);
    return platform;
  }

  private async start(
    { issuer, clientId, authUrl }: Platform,
    request: LoginRequest,
  ): Promise<{ location: string; cookies: string[]; key: string; proof: string }> {
    const { publicUrl } = this.config;
    const [state, nonce, proof] = [randomText(), randomText(), randomText()];
    await this.database.query(
      `DELETE FROM "LtiLogin" WHERE "state" IN (
         SELECT "state" FROM "LtiLogin" WHERE "expiresAt" < now() LIMIT 100 FOR UPDATE SKIP LOCKED)`,
    );
    await this.database.ltiLogin.create({
      data: {
        state,
        nonce,
        proofHash: hashToken(proof),
        issuer,
        clientId,
        deploymentId: request.lti_deployment_id ?? request.deployment_id,
        targetLinkUri: request.target_link_uri,
        // Blackboard names it here, and not again in the launch.
        storageTarget: request.probed === 'frame' ? request.lti_storage_target : undefined,
        expiresAt: new Date(Date.now() + LOGIN_SECONDS * 1000),
      },
    });
    const location = withParameters(authUrl, {
      scope: 'openid',
      response_type: 'id_token',
      response_mode: 'form_post',
      prompt: 'none',
      client_id: clientId,
      redirect_uri: `${publicUrl}/lti/launch`,
      login_hint: request.login_hint,
      lti_message_hint: request.lti_message_hint,
      state,
      nonce,
    });
    const key = proofCookie(state);
    return { location, cookies: setCookie(publicUrl, key, proof, LOGIN_SECONDS), key, proof };
  }
}
