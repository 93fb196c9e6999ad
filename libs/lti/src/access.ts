import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { jsonOf, passingFailure, PlatformFailure, quoteAnswer, succeeded, type Answer } from './failure.js';
import { PlatformHttp, type Call } from './platform-http.js';
import { serviceOrigins, type Platform } from './platform.js';
import { ToolKeys } from './tool-keys.js';

const MOST_PAGES = 1000;

const tokenSchema = z.object({
  access_token: z.string().regex(/^[!-~]+$/),
  expires_in: z.coerce.number().positive().catch(3600),
});

export interface Listing<Item> {
  url: string;
  scope: string;
  accept: string;
  /** Takes a page's items from its JSON. */
  page: z.ZodType<Item[]>;
  /** What is listed, for a message: "roster". */
  name: string;
}

/** The target of a `Link` header's `rel="next"`, which may be relative. */
export function nextLink(header: string | null, base: string): string | undefined {
  for (const [, target, parameters] of (header ?? '').matchAll(/<([^<>]*)>([^<]*)/g)) {
    const [, quoted, bare] = /;\s*rel\s*=\s*(?:"([^"]*)"|([^\s;,]+))/i.exec(parameters!) ?? [];
    const relations = (quoted ?? bare ?? '').toLowerCase().split(/\s+/);
    if (relations.includes('next')) return URL.canParse(target!, base) ? new URL(target!, base).href : target;
  }
  return undefined;
}

function tokenFailure(answer: Answer): PlatformFailure {
  if (/invalid_scope/.test(answer.text)) {
    return new PlatformFailure(
      'refused',
      "The LMS does not allow geograde this service. Its administrator must switch it on in the tool's settings.",
    );
  }
  const passing = passingFailure(answer);
  const hint =
    answer.status === 404
      ? "Moodle answers so when it cannot fetch geograde's public keys."
      : "An administrator should check the registration, and that the LMS can fetch geograde's public keys.";
  const message = passing?.message ?? `The LMS gave no access token (${quoteAnswer(answer)}). ${hint}`;
  return new PlatformFailure('unavailable', message, passing?.retryAfter);
}

/** Calls a platform's services with an access token. */
@Injectable()
export class PlatformAccess {
  private readonly tokens = new LRUCache<string, string>({ max: 2000 });

  constructor(
    private readonly http: PlatformHttp,
    private readonly keys: ToolKeys,
  ) {}

  /** Throws if the answer says "later". A 401 gets one new token, once. */
  async call(platform: Platform, scope: string, call: Call): Promise<Answer> {
    const key = [platform.id, platform.clientId, platform.tokenUrl, scope].join(' ');
    const send = (token: string): Promise<Answer> =>
      this.http.send(serviceOrigins(platform), {
        ...call,
        headers: { ...call.headers, authorization: `Bearer ${token}` },
      });
    let answer = await send(this.tokens.get(key) ?? (await this.newToken(platform, scope, key)));
    if (answer.status === 401) answer = await send(await this.newToken(platform, scope, key));
    const failure = passingFailure(answer);
    if (failure) throw failure;
    return answer;
  }

  /** Every page of a list, or a failure: never a part of it. */
  async list<Item>(platform: Platform, { url, scope, accept, page, name }: Listing<Item>): Promise<Item[]> {
    const pages = new Map<string, Item[]>();
    for (let next: string | undefined = url; next !== undefined;) {
      if (pages.has(next) || pages.size === MOST_PAGES) {
        throw new PlatformFailure('refused', `The pages of the LMS's ${name} never end.`);
      }
      const answer = await this.call(platform, scope, { url: next, headers: { accept } });
      if (!succeeded(answer)) {
        throw new PlatformFailure('refused', `The LMS would not show its ${name} (${quoteAnswer(answer)}).`);
      }
      const items = page.safeParse(jsonOf(answer));
      if (!items.success) throw new PlatformFailure('refused', `The LMS's ${name} cannot be read.`);
      pages.set(next, items.data);
      next = nextLink(answer.headers.get('link'), answer.url);
    }
    return [...pages.values()].flat();
  }

  private async newToken(platform: Platform, scope: string, key: string): Promise<string> {
    const { clientId, tokenUrl, audience } = platform;
    this.tokens.delete(key);
    const answer = await this.http.send(serviceOrigins(platform), {
      url: tokenUrl,
      method: 'POST',
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      body: new URLSearchParams({
        grant_type: 'client_credentials',
        client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
        client_assertion: await this.keys.sign({ iss: clientId, sub: clientId, aud: audience ?? tokenUrl }),
        scope,
      }).toString(),
    });
    const token = tokenSchema.safeParse(jsonOf(answer));
    if (!succeeded(answer) || !token.success) throw tokenFailure(answer);
    this.tokens.set(key, token.data.access_token, { ttl: Math.ceil(token.data.expires_in * 900) });
    return token.data.access_token;
  }
}
