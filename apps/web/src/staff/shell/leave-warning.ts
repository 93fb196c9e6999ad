import { useEffect } from 'react';

const mayLeave = (): boolean => confirm('Leave without saving your changes?');

/** The page that has unsaved changes, as the history holds it. */
let guarded: { url: URL; state: unknown } | undefined;

// Back and Forward cannot be cancelled, so the address is put back. The router must not see it first, and so this
// listens from the start.
addEventListener('popstate', () => {
  if (guarded && location.pathname !== guarded.url.pathname && !mayLeave())
    history.pushState(guarded.state, '', guarded.url);
});

/** Asks before a link, the Back button or a closed tab throws unsaved changes away. */
export function useLeaveWarning(unsaved: boolean): void {
  useEffect(() => {
    if (!unsaved) return;
    const listening = new AbortController();
    const { signal } = listening;
    const guardLink = (event: MouseEvent): void => {
      const link = (event.target as Element).closest('a[href^="/"]:not([target])');
      if (!link || event.ctrlKey || event.metaKey || mayLeave()) return;
      event.preventDefault();
      event.stopPropagation();
    };
    addEventListener('beforeunload', (event) => event.preventDefault(), { signal });
    addEventListener('click', guardLink, { capture: true, signal });
    guarded = { url: new URL(location.href), state: history.state };
    return () => {
      listening.abort();
      guarded = undefined;
    };
  }, [unsaved]);
}
