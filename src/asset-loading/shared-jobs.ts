export interface LoadOptions {
  /** Aborting it rejects this call. The download stops too, unless another call is waiting for it. */
  readonly signal?: AbortSignal;
}

/** Options with a way to tell progress. */
export interface Waiter extends LoadOptions {
  readonly onProgress?: (fraction: number) => void;
}

interface Job {
  readonly promise: Promise<unknown>;
  readonly controller: AbortController;
  readonly waiters: Set<Waiter>;
}

/** Runs each job once, however many ask for it, and keeps its result. One that fails can be asked for again. */
export class SharedJobs {
  readonly #jobs = new Map<string, Job>();

  run<Value>(key: string, options: Waiter, start: (shared: Required<Waiter>) => Promise<Value>): Promise<Value> {
    const waiter = { ...options };
    const { signal } = waiter;
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const job = this.#jobs.get(key) ?? this.#start(key, start);
      const abort = () => {
        job.waiters.delete(waiter);
        if (!job.waiters.size) {
          this.#drop(key, job);
          job.controller.abort(signal!.reason);
        }
        reject(signal!.reason as Error);
      };
      job.waiters.add(waiter);
      signal?.addEventListener('abort', abort, { once: true });
      const leave = () => {
        job.waiters.delete(waiter);
        signal?.removeEventListener('abort', abort);
      };
      void (job.promise as Promise<Value>).finally(leave).then(resolve, reject);
    });
  }

  forget(key: string): void {
    this.#jobs.delete(key);
  }

  clear(): void {
    this.#jobs.clear();
  }

  #start(key: string, start: (shared: Required<Waiter>) => Promise<unknown>): Job {
    const controller = new AbortController();
    const waiters = new Set<Waiter>();
    const onProgress = (fraction: number) => waiters.forEach((waiter) => waiter.onProgress?.(fraction));
    const job = { controller, waiters, promise: start({ signal: controller.signal, onProgress }) };
    job.promise.catch(() => this.#drop(key, job));
    this.#jobs.set(key, job);
    return job;
  }

  #drop(key: string, job: Job): void {
    if (this.#jobs.get(key) === job) this.#jobs.delete(key);
  }
}
