import { z } from 'zod';
import type { PlatformAccess } from './access.js';
import { jsonOf, PlatformFailure, quoteAnswer, succeeded, type Answer } from './failure.js';
import { ifUsable, lmsId, lmsUrl } from './fields.js';
import type { LmsContext, Platform } from './platform.js';
import { SCOPES } from './vocabulary.js';

const LINE_ITEM = 'application/vnd.ims.lis.v2.lineitem+json';

const lineItemSchema = z.object({ id: lmsUrl, resourceLinkId: ifUsable(lmsId), resourceId: ifUsable(lmsId) });

export interface WantedColumn {
  assignmentId: string;
  label: string;
  maximum: number;
}

/** A column as Deep Linking and the grade service both describe it. */
export function lineItemFor({ assignmentId, label, maximum }: WantedColumn): object {
  return { label, scoreMaximum: maximum, resourceId: assignmentId, tag: 'geograde' };
}

/** The URL of the column for a link whose launch named none. It looks first, so a repeat makes no second. */
export async function findOrAddColumn(
  access: PlatformAccess,
  platform: Platform,
  { lineItemsUrl: url, mayAddColumns }: Pick<LmsContext, 'lineItemsUrl' | 'mayAddColumns'>,
  wanted: WantedColumn & { linkId: string },
): Promise<string> {
  const notAllowed = new PlatformFailure(
    'refused',
    "This activity has no grade column, and the LMS does not let geograde add one. Make the activity graded, or allow grade columns in the tool's settings; then open it and resend.",
  );
  if (!url) throw notAllowed;
  const columns = await access.list(platform, {
    url,
    scope: mayAddColumns ? SCOPES.columns : SCOPES.readColumns,
    accept: 'application/vnd.ims.lis.v2.lineitemcontainer+json',
    page: z.array(lineItemSchema),
    name: 'list of grade columns',
  });
  const found =
    columns.find((column) => column.resourceLinkId === wanted.linkId) ??
    columns.find((column) => column.resourceId === wanted.assignmentId);
  if (found) return found.id;
  if (!mayAddColumns) throw notAllowed;

  const add = (more: object): Promise<Answer> =>
    access.call(platform, SCOPES.columns, {
      url,
      method: 'POST',
      headers: { 'content-type': LINE_ITEM, accept: LINE_ITEM },
      body: JSON.stringify({ ...lineItemFor(wanted), ...more }),
    });
  let answer = await add({ resourceLinkId: wanted.linkId });
  // A platform may tie columns only to some kinds of link.
  if (!succeeded(answer)) answer = await add({});
  const added = lineItemSchema.safeParse(jsonOf(answer));
  if (succeeded(answer) && added.success) return added.data.id;
  throw new PlatformFailure('refused', `The LMS would not add a grade column (${quoteAnswer(answer)}).`);
}
