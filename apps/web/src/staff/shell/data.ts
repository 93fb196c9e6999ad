import { notifications } from '@mantine/notifications';
import { useId, useState } from 'react';
import useSWR, { mutate, type SWRConfiguration, type SWRResponse } from 'swr';
import type { Page } from '#contracts';
import { api, ApiError, send, type Call } from '../../api/client.js';
import { saveFile } from '../../api/save-file.js';

export type Fetched<T> = SWRResponse<T, ApiError>;

const FETCHING: SWRConfiguration = {
  // A page that is opened again asks again, however soon: something may have been saved in between.
  dedupingInterval: 0,
  shouldRetryOnError: (error: ApiError) => error.passing,
  // Asking again who we are brings up the sign-in page once a session has ended.
  onError: (error: ApiError, path) => void (error.status === 401 && path !== '/me' && mutate('/me')),
};

/** GETs a path under /api/v1; with null, nothing yet. */
export function useApi<T>(path: string | null, options?: SWRConfiguration): Fetched<T> {
  return useSWR<T, ApiError>(path, (key: string) => api<T>(key), { ...FETCHING, ...options });
}

/** What a form starts from: fetched once for each visit, so never a cached copy, nor one that arrives amid typing. */
export function useStored<T>(path: string | null): Fetched<T> {
  const visit = useId();
  return useSWR<T, ApiError>(path && `visit ${visit} ${path}`, () => api<T>(path!), {
    ...FETCHING,
    revalidateOnFocus: false,
    revalidateOnReconnect: false,
  });
}

async function allPages<T>(path: string): Promise<T[]> {
  const items: T[] = [];
  for (let cursor: string | null = ''; cursor !== null;) {
    const page: Page<T> = await api(withQuery(path, { limit: 1000, cursor }));
    items.push(...page.items);
    cursor = page.next;
  }
  return items;
}

/** Every item of a paged list. */
export function useAll<T>(path: string | null, options?: SWRConfiguration): Fetched<T[]> {
  return useSWR<T[], ApiError>(path && `${path}#all`, () => allPages<T>(path!), { ...FETCHING, ...options });
}

/** Fetches anew whatever is on show from paths that start with this. */
export async function refresh(prefix: string): Promise<void> {
  await mutate((key) => typeof key === 'string' && key.startsWith(prefix));
}

/** Adds to a path those values that are set. */
export function withQuery(
  path: string,
  values: Record<string, string | number | boolean | null | undefined>,
): string {
  const set = Object.entries(values).filter(([, value]) => (value ?? '') !== '');
  const query = new URLSearchParams(set.map(([name, value]) => [name, String(value)])).toString();
  return query ? `${path}${path.includes('?') ? '&' : '?'}${query}` : path;
}

export interface Action<Arguments extends unknown[]> {
  /** Never rejects: a failure becomes `error`. */
  run: (...values: Arguments) => void;
  busy: boolean;
  error: Error | undefined;
  /** The API's complaint about one field. */
  errorOf: (field: string) => string | undefined;
}

/** Something that a button or a form does. With `notifyFailure`, a failure is also shown as a notice. */
export function useAction<Arguments extends unknown[]>(
  work: (...values: Arguments) => Promise<unknown>,
  { notifyFailure = false } = {},
): Action<Arguments> {
  const [state, setState] = useState<{ busy: boolean; error?: Error }>({ busy: false });
  const { busy, error } = state;
  function run(...values: Arguments): void {
    setState({ busy: true });
    work(...values).then(
      () => setState({ busy: false }),
      (failure: Error) => {
        setState({ busy: false, error: failure });
        if (notifyFailure) notifications.show({ color: 'red', message: failure.message, autoClose: false });
      },
    );
  }
  const errorOf = (name: string): string | undefined =>
    error instanceof ApiError
      ? error.problem.errors?.find(({ field }) => field === name)?.message
      : undefined;
  return { run, busy, error, errorOf };
}

/** Says briefly that something worked. */
export function notify(message: string): void {
  notifications.show({ color: 'green', message });
}

/** Saves a route's reply as a file. A plain link would not carry the token. */
export async function download(path: string, name: string, call?: Call): Promise<void> {
  saveFile(name, await (await send(path, call)).blob());
}
