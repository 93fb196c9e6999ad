import { lookup } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';
import { PlatformFailure } from './failure.js';

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

/** False for loopback, private, link-local and reserved addresses, and for IPv6 forms that wrap one. */
export function isPublicAddress(address: string): boolean {
  const parsed = ipaddr.process(address);
  return parsed.range() === 'unicast' && (parsed.kind() === 'ipv4' || parsed.match(GLOBAL_IPV6));
}

function privateAddress(host: string): PlatformFailure {
  return new PlatformFailure(
    'refused',
    `${host} is a private address. If the LMS really is there, an administrator must set LTI_ALLOW_PRIVATE_ADDRESSES.`,
  );
}

/** Judges what can be judged before connecting. A name is judged by `lookUpPublic`. */
export function checkPublicUrl(url: URL): void {
  const host = url.hostname.replace(/^\[|\]$/g, '');
  if (isIP(host) && !isPublicAddress(host)) throw privateAddress(host);
  if (url.protocol === 'https:') return;
  throw new PlatformFailure(
    'refused',
    `${url.origin} does not use HTTPS. For an LMS on a private network, an administrator must set LTI_ALLOW_PRIVATE_ADDRESSES.`,
  );
}

/** The socket connects to the very addresses that are judged here, so a name cannot change in between. */
export const lookUpPublic: LookupFunction = (hostname, options, done) => {
  lookup(hostname, { ...options, all: true }, (error, found) => {
    if (error) return done(error, []);
    if (!found.every(({ address }) => isPublicAddress(address))) return done(privateAddress(hostname), []);
    return options.all ? done(null, found) : done(null, found[0]!.address, found[0]!.family);
  });
};
