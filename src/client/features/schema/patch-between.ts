type Patch<T> = { [Key in keyof T]?: T[Key] | null };

/** What differs, with null for what was removed. Sending no more leaves alone what someone else changed meanwhile. */
export function patchBetween<T extends object>(before: T, after: T): Patch<T> {
  const patch: Patch<T> = {};
  for (const key of Object.keys({ ...before, ...after }) as (keyof T)[]) {
    if (JSON.stringify(before[key]) !== JSON.stringify(after[key])) patch[key] = after[key] ?? null;
  }
  return patch;
}
