import { BEARER_KINDS, hashToken, type Database, type Role, type Statement } from '#database';

/** For each thing that a path can name: its course and, if it has one, the member that it belongs to. */
const PLACES: Record<string, string> = {
  none: `SELECT $2::uuid AS "courseId", NULL::uuid AS "ownerId"`,
  courses: `SELECT "id" AS "courseId", NULL::uuid AS "ownerId" FROM "Course" WHERE "id" = $2`,
  assignments: `SELECT "courseId", NULL::uuid AS "ownerId" FROM "Assignment" WHERE "id" = $2`,
  members: `SELECT "courseId", "id" AS "ownerId" FROM "Member" WHERE "id" = $2`,
  variants: `SELECT "courseId", "memberId" AS "ownerId" FROM "Standing" WHERE "variantId" = $2`,
  submissions: `SELECT "courseId", "memberId" AS "ownerId" FROM "Submission" JOIN "Standing" USING ("variantId") WHERE "id" = $2`,
};

const STATEMENTS = new Map<string, Statement>(
  Object.entries(PLACES).map(([place, select]) => [
    place,
    {
      name: `caller-${place}`,
      text: `
        SELECT t."id" AS "tokenId", t."admin" OR coalesce(a."admin", false) AS "admin", t."accountId",
          coalesce(own."name", joined."name", a."name", 'Administrator') AS "name",
          coalesce(own."id", joined."id") AS "memberId",
          CASE WHEN own."courseId" = place."courseId" THEN own."role" ELSE joined."role" END AS "role",
          place."courseId", place."ownerId"
        FROM "Token" t
        LEFT JOIN "Account" a ON a."id" = t."accountId"
        LEFT JOIN "Member" own ON own."id" = t."memberId"
        LEFT JOIN (${select}) place ON true
        LEFT JOIN "Member" joined
          ON joined."accountId" = t."accountId" AND joined."courseId" = place."courseId" AND joined."active"
        WHERE t."hash" = $1 AND t."kind" IN (${BEARER_KINDS.map((kind) => `'${kind}'`).join(', ')})
          AND t."revokedAt" IS NULL AND (t."expiresAt" IS NULL OR t."expiresAt" > now())
          AND own."active" IS NOT false`,
    },
  ]),
);

export interface FoundCaller {
  tokenId: string;
  admin: boolean;
  accountId: string | null;
  name: string;
  memberId: string | null;
  role: Role | null;
  courseId: string | null;
  ownerId: string | null;
}

/** The kind of thing that a route's path names first, if it is one that lives in a course. */
export function placeOf(route: string): string | null {
  const place = /^\/api\/v1\/([a-z]+)\/:id(\/|$)/.exec(route)?.[1];
  return place !== undefined && STATEMENTS.has(place) ? place : null;
}

/** In one read: who holds a live token, and what they are in the course of the named thing. */
export async function findCaller(
  database: Database,
  token: string,
  place: string | null,
  id: string | null,
): Promise<FoundCaller | undefined> {
  const [found] = await database.prepared<FoundCaller>(STATEMENTS.get(place ?? 'none')!, [
    hashToken(token),
    id,
  ]);
  return found;
}
