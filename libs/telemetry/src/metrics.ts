import { createHash, timingSafeEqual } from 'node:crypto';
import { Counter, Histogram, Registry } from 'prom-client';
import type { Config } from '#config';

const registry = new Registry();
const registers = [registry];

/** What one process has done. Figures for the whole service, such as queue depth, are read from the database. */
export const metrics = {
  registry,
  requestSeconds: new Histogram({
    name: 'geograde_http_request_duration_seconds',
    help: 'Time taken to answer a request.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.25, 0.5, 1, 2.5, 10],
    registers,
  }),
  jobs: new Counter({
    name: 'geograde_jobs_total',
    help: 'Jobs that this worker has run, by queue and outcome (completed or failed).',
    labelNames: ['queue', 'outcome'],
    registers,
  }),
};

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Metrics name no student, so they are open unless METRICS_TOKEN is set. */
export function mayReadMetrics({ metricsToken }: Config, authorization = ''): boolean {
  return !metricsToken || timingSafeEqual(digest(authorization), digest(`Bearer ${metricsToken}`));
}
