import type { IncomingHttpHeaders } from 'node:http';

export const PROBE_COOKIE = 'geograde_lti';

/** Each login has a cookie of its own, so that two tabs can launch at once. */
export function proofCookie(state: string): string {
  return `geograde_lti_${state.slice(-12)}`;
}

export function readCookie({ cookie = '' }: IncomingHttpHeaders, name: string): string | undefined {
  const pairs = cookie.split(';').map((pair) => pair.trim().split('='));
  return pairs.find(([key]) => key === name || key === `${name}_http`)?.[1];
}

/**
 * `Set-Cookie` headers for a cookie that survives the LMS's cross-site POST. Being partitioned, it is also kept
 * in a frame by most browsers that block third-party cookies. Over plain HTTP, as in a trial, browsers drop
 * such a cookie, and a plain twin serves a window of its own.
 */
export function setCookie(publicUrl: string, name: string, value: string, seconds: number): string[] {
  const rest = `=${value}; Path=/lti; Max-Age=${seconds}; HttpOnly`;
  const crossSite = `${name}${rest}; Secure; SameSite=None; Partitioned`;
  return publicUrl.startsWith('https:') ? [crossSite] : [crossSite, `${name}_http${rest}`];
}

/** Whether the page may be in a frame. An older browser does not say. */
export function mayBeFramed(headers: IncomingHttpHeaders): boolean {
  const destination = headers['sec-fetch-dest'];
  return destination ? destination.endsWith('frame') : /^Mozilla\//.test(headers['user-agent'] ?? '');
}
