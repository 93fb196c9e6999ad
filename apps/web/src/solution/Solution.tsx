import 'katex/dist/katex.min.css';
import { useEffect, useMemo, useRef, type ReactElement } from 'react';
import { moveTrialPlane } from '#figures/solution/move-trial-plane';
import { solutionBodyHtml } from '#figures/solution/solution-body';
import { SOLUTION_CSS } from '#figures/solution/styles';
import type { Wall } from '#geotech';

interface Props {
  wall: Wall;
  ask: string[];
  /** The student's own answers, by step id. */
  values: Record<string, number>;
}

/** The worked solution for a student's own numbers, from the same code that writes it as a file. */
export default function Solution({ wall, ask, values }: Props): ReactElement {
  const root = useRef<HTMLDivElement>(null);
  // Reloading a page's data makes equal props anew, which must not put a moved trial plane back.
  const problem = JSON.stringify([wall, ask, values]);
  const content = useMemo(
    () => ({ __html: solutionBodyHtml(...(JSON.parse(problem) as Parameters<typeof solutionBodyHtml>)) }),
    [problem],
  );
  useEffect(() => moveTrialPlane(root.current!), [content]);
  return (
    <>
      <style>{SOLUTION_CSS}</style>
      <div ref={root} dangerouslySetInnerHTML={content} />
    </>
  );
}
