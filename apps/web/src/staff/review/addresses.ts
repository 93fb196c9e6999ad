import { useSearchParams } from 'wouter';
import { withQuery } from '../shell/index.js';

/** The page of one student's variant, open at one attempt. */
export function workHref(variantId: string, submissionId?: string): string {
  return withQuery(`/log/${variantId}`, { submission: submissionId });
}

type Choices = Record<string, string | undefined>;

/** A page's choices live in its address, so that it can be bookmarked and come back to. Empty takes one away. */
export function useChoices(): [Choices, (changes: Choices) => void] {
  const [parameters, setParameters] = useSearchParams();
  const choices: Choices = Object.fromEntries(parameters);
  const choose = (changes: Choices): void => {
    const set = Object.entries({ ...choices, ...changes }).filter(([, value]) => value);
    setParameters(Object.fromEntries(set) as Record<string, string>, { replace: true });
  };
  return [choices, choose];
}
