// What was typed and not yet saved. It belongs to one tab, so two tabs on one row never write over each other's.

const PREFIX = "dragoman.draft.";
const SIGNED_OUT = "dragoman.signed-out";

/** Outlasts a crashed screen even where the browser's storage is full or forbidden. */
const inMemory = new Map<string, unknown>();

function tryStorage<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function draftKey(userId: string, ...subject: string[]): string {
  return `${PREFIX}${userId} ${subject.join(" ")}`;
}

export function readDraft(key: string): unknown {
  return inMemory.get(key) ?? tryStorage((): unknown => JSON.parse(sessionStorage.getItem(key) ?? "")) ?? undefined;
}

/** Undefined removes it. */
export function writeDraft(key: string, draft: unknown): void {
  inMemory.delete(key);
  if (draft !== undefined) inMemory.set(key, draft);
  tryStorage(() => {
    // First, so that a draft too large to store does not leave an older one behind.
    sessionStorage.removeItem(key);
    if (draft !== undefined) sessionStorage.setItem(key, JSON.stringify(draft));
  });
}

function keepOnly(isKept: (key: string) => boolean): void {
  const keys = [...inMemory.keys(), ...(tryStorage(() => Object.keys(sessionStorage)) ?? [])];
  for (const key of keys) if (key.startsWith(PREFIX) && !isKept(key)) writeDraft(key, undefined);
}

/** On signing out: in this tab and in the browser's others. */
export function forgetDrafts(): void {
  keepOnly(() => false);
  tryStorage(() => localStorage.setItem(SIGNED_OUT, String(Date.now())));
}

/** Removes what anyone else left in this tab, and the rest if another tab signs out. Gives the function that stops. */
export function guardDrafts(userId: string): () => void {
  keepOnly((key) => key.startsWith(draftKey(userId)));
  function onStorage({ key }: StorageEvent): void {
    if (key === SIGNED_OUT) keepOnly(() => false);
  }
  addEventListener("storage", onStorage);
  return () => removeEventListener("storage", onStorage);
}
