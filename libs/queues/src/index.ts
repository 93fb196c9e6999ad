export * from './queues.js';
export * from './queues.module.js';
