/** The script of `worker.ts`, which `scripts/inline-worker.js` writes. */
export const WORKER_SOURCE: string;
