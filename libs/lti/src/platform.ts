import type { Prisma } from '#database';

export type Platform = Prisma.LtiPlatformModel;
export type LmsContext = Prisma.LtiContextModel;

export const LMS_PRODUCTS = ['canvas', 'moodle', 'blackboard', 'brightspace', 'openedx', 'other'] as const;
export type LmsProduct = (typeof LMS_PRODUCTS)[number];

const FAMILY_CODES: [RegExp, LmsProduct][] = [
  [/canvas/i, 'canvas'],
  [/moodle/i, 'moodle'],
  [/blackboard/i, 'blackboard'],
  [/desire2learn|brightspace/i, 'brightspace'],
  [/edx/i, 'openedx'],
];

/** The product behind a platform's `product_family_code`. */
export function productOf(familyCode = ''): LmsProduct {
  return FAMILY_CODES.find(([pattern]) => pattern.test(familyCode))?.[1] ?? 'other';
}

/** An issuer need not be a web address. */
export function originsOf(urls: string[]): string[] {
  const addresses = urls.filter((url) => /^https?:/i.test(url) && URL.canParse(url));
  return [...new Set(addresses.map((url) => new URL(url).origin))];
}

/** Where the platform's pages are: these may frame ours. */
export function pageOrigins({ issuer, authUrl, origins }: Platform): string[] {
  return originsOf([issuer, authUrl, ...origins]);
}

/** The only origins that we call on the platform's word. */
export function serviceOrigins(platform: Platform): string[] {
  return originsOf([...pageOrigins(platform), platform.tokenUrl, platform.jwksUrl]);
}
