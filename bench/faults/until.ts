import { setTimeout as pause } from "node:timers/promises";

export const PATIENCE_MS = 90_000;

/** Every wait of the run goes through here or has the same limit, which is what bounds it. */
export async function until(what: string, holds: () => boolean | Promise<boolean>): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  while (!(await holds())) {
    if (Date.now() > deadline) throw new Error(`Waited ${PATIENCE_MS / 1000} s in vain for ${what}.`);
    await pause(20);
  }
}
