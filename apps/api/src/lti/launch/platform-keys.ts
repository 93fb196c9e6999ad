import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { createLocalJWKSet, type JSONWebKeySet, type JWTVerifyGetKey } from 'jose';
import { LRUCache } from 'lru-cache';
import { jsonOf, PlatformFailure, PlatformHttp, serviceOrigins, succeeded, type Platform } from '#lti';

const FRESH_MS = 10 * 60_000;
/** While a platform's keys cannot be fetched, those that we have serve for this long. */
const KEPT_MS = 24 * 3600_000;
/** Anyone can send an unknown `kid`, so one key set is fetched no more often than this. */
const BETWEEN_FETCHES_MS = 1000;

interface KeySet {
  find: JWTVerifyGetKey;
  kids: (string | undefined)[];
  fetchedAt: number;
}

/** Platforms' public keys. Canvas rotates its own each month, so an unknown `kid` fetches them anew. */
@Injectable()
export class PlatformKeys {
  private readonly sets = new LRUCache<string, KeySet>({ max: 1000, ttl: KEPT_MS });
  private readonly triedAt = new LRUCache<string, number>({ max: 1000 });
  private readonly fetches = new Map<string, Promise<KeySet>>();

  constructor(private readonly http: PlatformHttp) {}

  finder(platform: Platform): JWTVerifyGetKey {
    return async (header, token) => {
      const kept = this.sets.get(platform.jwksUrl);
      if (!kept || (header.kid && !kept.kids.includes(header.kid))) {
        return (await this.refresh(platform)).find(header, token);
      }
      const fresh = Date.now() - kept.fetchedAt < FRESH_MS;
      return (fresh ? kept : await this.refresh(platform).catch(() => kept)).find(header, token);
    };
  }

  private refresh(platform: Platform): Promise<KeySet> {
    const url = platform.jwksUrl;
    if (!this.fetches.has(url))
      this.fetches.set(
        url,
        this.fetch(platform).finally(() => this.fetches.delete(url)),
      );
    return this.fetches.get(url)!;
  }

  private async fetch(platform: Platform): Promise<KeySet> {
    const url = platform.jwksUrl;
    await sleep(Math.max(0, (this.triedAt.get(url) ?? 0) + BETWEEN_FETCHES_MS - Date.now()));
    this.triedAt.set(url, Date.now());
    const answer = await this.http.send(serviceOrigins(platform), { url });
    const json = jsonOf(answer) as JSONWebKeySet | undefined;
    if (!succeeded(answer) || !Array.isArray(json?.keys)) {
      throw new PlatformFailure('unavailable', `${url} gave no key set (HTTP ${answer.status}).`);
    }
    const set = {
      find: createLocalJWKSet(json),
      kids: json.keys.map((key) => key.kid),
      fetchedAt: Date.now(),
    };
    this.sets.set(url, set);
    return set;
  }
}
