import { useEffect } from 'react';

/** Asks before a link or a closed tab throws unsaved changes away. */
export function useLeaveWarning(unsaved: boolean): void {
  useEffect(() => {
    if (!unsaved) return;
    const listening = new AbortController();
    const { signal } = listening;
    const guardLink = (event: MouseEvent): void => {
      const link = (event.target as Element).closest('a[href^="/"]:not([target])');
      if (!link || event.ctrlKey || event.metaKey || confirm('Leave without saving your changes?')) return;
      event.preventDefault();
      event.stopPropagation();
    };
    addEventListener('beforeunload', (event) => event.preventDefault(), { signal });
    addEventListener('click', guardLink, { capture: true, signal });
    return () => listening.abort();
  }, [unsaved]);
}
