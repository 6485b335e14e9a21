import { useSyncExternalStore } from "react";

export interface Outcome {
  done: number;
  /** Rows that someone else changed or deleted first. */
  skipped: number;
  undo?: Batch | undefined;
}

/** One request's worth of a change: all of it happens, or none. */
export interface Batch {
  size: number;
  run: () => Promise<Outcome>;
}

export interface Job {
  collectionId: string;
  done: number;
  /** Undefined while the rows are still being found. */
  total: number | undefined;
  cancel: () => void;
}

// Outside any component, since a job goes on while its user looks at another screen.
const jobs = new Map<unknown, Job>();
const listeners = new Set<() => void>();

export function reportJob(key: unknown, job: Job | undefined): void {
  if (job) jobs.set(key, job);
  else jobs.delete(key);
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useJob(collectionId: string): Job | undefined {
  return useSyncExternalStore(subscribe, () => [...jobs.values()].find((job) => job.collectionId === collectionId));
}
