import { freePort as anyFreePort } from '#config';

const SHARES = 8;
const given = (globalThis as { portsGiven?: Set<number> }).portsGiven ?? new Set<number>();

/** A port lies idle while its server starts or restarts, so each Jest worker has its own, and gives none twice. */
export async function freePort(): Promise<number> {
  const share = Number(process.env.JEST_WORKER_ID ?? 0) % SHARES;
  let port: number;
  do port = await anyFreePort();
  while (port % SHARES !== share || given.has(port));
  given.add(port);
  return port;
}
