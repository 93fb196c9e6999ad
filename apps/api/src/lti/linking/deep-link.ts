import { randomUUID } from 'node:crypto';
import type { JWTPayload } from 'jose';
import type { Assignment, Problem } from '#database';
import { CLAIMS, lineItemFor, LTI_VERSION, type Platform } from '#lti';
import {
  ASSIGNMENT_PARAMETER,
  CUSTOM_PARAMETERS,
  WHOLE_COURSE,
  type DeepLinking,
} from '../launch/launch-message.js';

type Linked = (Assignment & { problems: Problem[] }) | null;

/** The id rides in a custom parameter, which a copied activity keeps though its link and column are new. */
function contentItem(assignment: Linked, url: string, settings: DeepLinking): object {
  const custom = { ...CUSTOM_PARAMETERS, [ASSIGNMENT_PARAMETER]: assignment?.id ?? WHOLE_COURSE };
  const link = { type: 'ltiResourceLink', title: assignment?.title ?? 'geograde', url, custom };
  if (!assignment) return link;
  const { id, title, practice, dueAt, problems } = assignment;
  const maximum = problems.reduce((sum, problem) => sum + problem.points, 0);
  const graded = !practice && String(settings.accept_lineitem) !== 'false';
  return {
    ...link,
    ...(graded && { lineItem: lineItemFor({ assignmentId: id, label: title, maximum }) }),
    ...(dueAt && { submission: { endDateTime: dueAt.toISOString() } }),
  };
}

/** The claims that return an instructor's choice to the LMS. With no assignment, it is the whole course. */
export function deepLinkResponse(
  platform: Platform,
  settings: DeepLinking,
  assignment: Linked,
  launchUrl: string,
): JWTPayload {
  return {
    iss: platform.clientId,
    aud: platform.issuer,
    nonce: randomUUID(),
    [CLAIMS.messageType]: 'LtiDeepLinkingResponse',
    [CLAIMS.version]: LTI_VERSION,
    [CLAIMS.deploymentId]: platform.deploymentId,
    [CLAIMS.contentItems]: [contentItem(assignment, launchUrl, settings)],
    [CLAIMS.deepLinkingData]: settings.data ?? undefined,
  };
}
