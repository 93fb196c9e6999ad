import { useCallback, useEffect, useState } from 'react';
import type { ApiError, Call } from '../api/client.js';
import { persist } from './retry.js';

export interface Loaded<T> {
  data?: T;
  error?: ApiError;
  /** The server does not answer, and is being tried again. */
  offline?: boolean;
}

/** Loads a route, through any outage. `refresh` loads it again, and the old data stays until then. */
export function useLoaded<T>(
  path: string | null,
  method: Call['method'] = 'GET',
): Loaded<T> & { refresh: () => void; update: (change: (data: T) => T) => void } {
  const [state, setState] = useState<Loaded<T>>({});
  const [round, setRound] = useState(0);
  useEffect(() => {
    if (path === null) return;
    const leaving = new AbortController();
    const { signal } = leaving;
    persist<T>(path, { method }, signal, () => setState((old) => ({ ...old, offline: true }))).then(
      (data) => signal.aborted || setState({ data }),
      (error: ApiError) => signal.aborted || setState({ error }),
    );
    return () => leaving.abort();
  }, [path, method, round]);
  return {
    ...state,
    refresh: useCallback(() => setRound((old) => old + 1), []),
    update: (change) => setState((old) => ({ ...old, data: old.data && change(old.data) })),
  };
}
