import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { packageRoot } from '#config';

const WEB_ROOT = join(packageRoot, 'dist/web');

/** Serves the built pages. They hold no data: each asks the API with the token that it was opened with. */
export async function servePages(server: FastifyInstance): Promise<void> {
  await server.register(fastifyStatic, {
    root: join(WEB_ROOT, 'assets'),
    prefix: '/assets/',
    preCompressed: true,
    immutable: true,
    maxAge: '1y',
    suppressWarning: true,
  });
  for (const page of ['student', 'staff']) {
    for (const path of [`/${page}`, `/${page}/*`]) {
      server.get(path, (_, reply) =>
        reply.header('cache-control', 'no-cache').sendFile(`${page}.html`, WEB_ROOT, { cacheControl: false }),
      );
    }
  }
  server.get('/', (_, reply) => reply.redirect('/staff'));
}
