import { setTimeout as sleep } from 'node:timers/promises';

export interface Reply<Body = any> {
  status: number;
  headers: Headers;
  /** Parsed if it is JSON, else the text. */
  body: Body;
}

/** Calls /api/v1 as one caller. A string or bytes go as they are, and any other body as JSON. */
export class Client {
  constructor(
    readonly url: string,
    readonly token?: string,
  ) {}

  /** Gives the reply, whatever its status. */
  async request<Body = any>(
    method: string,
    path: string,
    body?: unknown,
    headers: Record<string, string> = {},
  ): Promise<Reply<Body>> {
    const isJson = body !== undefined && typeof body !== 'string' && !ArrayBuffer.isView(body);
    const response = await fetch(`${this.url}/api/v1${path}`, {
      method,
      body: isJson ? JSON.stringify(body) : (body as string | undefined),
      headers: {
        ...(this.token && { authorization: `Bearer ${this.token}` }),
        ...(isJson && { 'content-type': 'application/json' }),
        ...headers,
      },
    });
    const text = await response.text();
    const gotJson = text !== '' && /json/.test(response.headers.get('content-type') ?? '');
    return { status: response.status, headers: response.headers, body: gotJson ? JSON.parse(text) : text };
  }

  /** Gives the body, and throws unless the request succeeded; as do the four below. */
  async call<Body = any>(method: string, path: string, body?: unknown): Promise<Body> {
    const reply = await this.request<Body>(method, path, body);
    if (reply.status < 300) return reply.body;
    throw new Error(`${method} ${path} gave ${reply.status}: ${JSON.stringify(reply.body)}`);
  }

  get = <Body = any>(path: string) => this.call<Body>('GET', path);
  post = <Body = any>(path: string, body?: unknown) => this.call<Body>('POST', path, body);
  put = <Body = any>(path: string, body?: unknown) => this.call<Body>('PUT', path, body);
  patch = <Body = any>(path: string, body?: unknown) => this.call<Body>('PATCH', path, body);
  delete = <Body = any>(path: string) => this.call<Body>('DELETE', path);
}

type Truthy<T> = Exclude<T, false | 0 | '' | null | undefined>;

/** Polls until `check` gives something truthy without throwing, and gives that. */
export async function eventually<T>(check: () => T | Promise<T>, timeoutMs = 60_000): Promise<Truthy<T>> {
  const deadline = Date.now() + timeoutMs;
  for (let pause = 20; ; pause = Math.min(2 * pause, 250)) {
    try {
      const value = await check();
      if (value) return value as Truthy<T>;
      throw new Error(`Still not so after ${timeoutMs} ms: ${check.toString()}`);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await sleep(pause);
  }
}
