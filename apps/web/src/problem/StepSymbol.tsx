import 'katex/dist/katex.min.css';
import katex from 'katex';
import { useMemo, type ReactElement } from 'react';

/** A step's symbol, typeset. The label beside it says the same in words, so screen readers skip it. */
export function StepSymbol({ tex }: { tex: string }): ReactElement {
  const html = useMemo(() => katex.renderToString(tex, { throwOnError: false, output: 'html' }), [tex]);
  return <span aria-hidden dangerouslySetInnerHTML={{ __html: html }} />;
}
