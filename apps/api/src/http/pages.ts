import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { packageRoot } from '#config';
import { notFound } from './refusal.js';

const WEB_ROOT = join(packageRoot, 'dist/web');

const TYPES: Record<string, string> = {
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
  '.woff': 'font/woff',
  '.ttf': 'font/ttf',
};

/**
 * Serves the built pages. They hold no data: each asks the API with the token that it was opened with.
 * The files are a few megabytes, and are kept in memory because a class asks for them all at once.
 */
export function servePages(server: FastifyInstance): void {
  const folder = join(WEB_ROOT, 'assets');
  const assets = new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));
  server.get<{ Params: { name: string } }>('/assets/:name', ({ params: { name }, headers }, reply) => {
    const [plain, type] = [assets.get(name), TYPES[extname(name)]];
    if (!plain || !type) throw notFound('file');
    const gzipped =
      /\bgzip\b(?!;\s*q=0(\.0*)?\s*(,|$))/.test(headers['accept-encoding'] ?? '') && assets.get(`${name}.gz`);
    if (gzipped) reply.header('content-encoding', 'gzip');
    // A file's name holds a hash of its content.
    reply.headers({ 'cache-control': 'public, max-age=31536000, immutable', vary: 'accept-encoding' });
    return reply.type(type).send(gzipped || plain);
  });
  for (const page of ['student', 'staff']) {
    const html = readFileSync(join(WEB_ROOT, `${page}.html`));
    for (const path of [`/${page}`, `/${page}/*`]) {
      server.get(path, (_, reply) =>
        reply.header('cache-control', 'no-cache').type('text/html; charset=utf-8').send(html),
      );
    }
  }
  server.get('/', (_, reply) => reply.redirect('/staff'));
}
