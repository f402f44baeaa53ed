/** The heap that a host allows a worker, so that a runaway search ends it and not the whole PC. */
export const WORKER_HEAP_MB = 1024;

/** A process that runs `worker.ts`. Messages are copied as by `structuredClone`. */
export interface WorkerProcess {
  send(message: unknown): void;
  onMessage(listener: (message: unknown) => void): void;
  /** Also called for a process that failed to start. */
  onExit(listener: () => void): void;
  kill(): void;
}

export type StartWorker = () => WorkerProcess;
