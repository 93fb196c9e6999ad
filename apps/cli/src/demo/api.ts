export type Api = <T = void>(method: 'GET' | 'POST' | 'PATCH', path: string, body?: object) => Promise<T>;

/** Calls routes under /api/v1 with one token. A refusal is thrown, with its status as the cause. */
export function apiAs(url: string, token: string): Api {
  return async <T>(method: string, path: string, body?: object) => {
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
    const reply = (await response.json()) as T & { detail?: string };
    if (response.ok) return reply;
    throw new Error(`The demo course could not be made: ${reply.detail}`, { cause: response.status });
  };
}
