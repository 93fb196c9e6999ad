import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import { explainListenError, type Config } from '#config';
import { withConnection } from '#database';
import { mayReadMetrics, metrics } from '#telemetry';

async function answer(config: Config, request: IncomingMessage): Promise<[status: number, body: string]> {
  switch (request.url) {
    case '/health/live':
      return [200, 'live'];
    case '/health/ready':
      return withConnection(config.databaseUrl, (client) => client.query('SELECT 1')).then(
        () => [200, 'ready'],
        () => [503, 'The database does not answer.'],
      );
    case '/metrics':
      return mayReadMetrics(config, request.headers.authorization)
        ? [200, await metrics.registry.metrics()]
        : [401, 'Send METRICS_TOKEN as a bearer token.'];
    default:
      return [404, 'A worker serves only /health/live, /health/ready and /metrics.'];
  }
}

/** Answers health checks and Prometheus on WORKER_PORT, if that is set. */
export async function listenForProbes(config: Config): Promise<void> {
  const { host, workerPort } = config;
  if (workerPort === undefined) return;
  const server = createServer((request, response) => {
    void answer(config, request).then(([status, body]) => {
      response.writeHead(status, { 'content-type': metrics.registry.contentType }).end(body);
    });
  });
  await once(server.listen(workerPort, host), 'listening').catch((error: unknown) => {
    throw explainListenError(error, host, workerPort);
  });
}
