import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { SetupError } from './setup-error.js';

/** Says in one sentence why a server could not listen; any other error comes back as it was. */
export function explainListenError(error: unknown, host: string, port: number): unknown {
  switch ((error as NodeJS.ErrnoException).code) {
    case 'EADDRINUSE':
      return new SetupError(
        `Port ${port} is already in use: stop what uses it, or choose another with --port.`,
      );
    case 'EACCES':
      return new SetupError(`This user may not listen on port ${port}: choose one above 1023 with --port.`);
    case 'EADDRNOTAVAIL':
    case 'EAFNOSUPPORT':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return new SetupError(`"${host}" is not an address of this machine: choose another with --host.`);
    default:
      return error;
  }
}

export async function checkPortIsFree(host: string, port: number): Promise<void> {
  const server = createServer((socket) => socket.destroy()).listen(port, host);
  try {
    await once(server, 'listening');
  } catch (error) {
    throw explainListenError(error, host, port);
  }
  await once(server.close(), 'close');
}

/** A free loopback port below those lent to outgoing connections, so that none takes it during a restart. */
export async function freePort(triesLeft = 20): Promise<number> {
  const port = randomInt(15_000, 32_000);
  try {
    await checkPortIsFree('127.0.0.1', port);
    return port;
  } catch (error) {
    if (triesLeft === 0) throw error;
    return freePort(triesLeft - 1);
  }
}
