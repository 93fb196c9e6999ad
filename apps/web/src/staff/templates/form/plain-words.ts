import { givenNames, offeredSteps, type Template } from '#problems';
import { wallPlace } from './faults.js';

/** A name in camel case, with a digit or as a path; or any word that stands where a reason names its subject. */
const ID =
  /\b\w+(?:\[\d+\]|\.[a-z]\w*)+|\b[a-z]+[A-Z]\w*|\bK\d\w*|\b[a-z]+(?= is (?:below|above) its limit)|(?<=Impossible wall: )\w+/g;

/** A reason for a failed draw, with the ids in it replaced by what the form calls them. */
export function inPlainWords(reason: string, template: Template): string {
  const titles = new Map([
    ...givenNames(template).map(({ name, title }) => [name, title] as const),
    ...offeredSteps(template).map(({ id, label }) => [id, label] as const),
  ]);
  return reason.replace(ID, (id) => {
    const title = titles.get(id) ?? wallPlace(id.split(/[.[\]]+/).filter(Boolean)).join(', ');
    return title ? `“${title}”` : id;
  });
}
