/** Long enough for a screen reader to finish a sentence, so that a busy collection does not talk without pause. */
const QUIET_MS = 3000;

let region: HTMLElement | undefined;
let waiting: string | undefined;
let isQuiet = false;

/** A live region must be in the page before its text is, so the shell renders it and hands it over. */
export function setAnnouncerRegion(element: HTMLElement | null): void {
  region = element ?? undefined;
}

/** Tells screen readers politely, and shows nothing. Of several sentences in quick succession, the last is kept. */
export function announce(text: string): void {
  if (isQuiet) {
    waiting = text;
    return;
  }
  // A new element, because a screen reader ignores text that is set to what it was.
  region?.replaceChildren(Object.assign(document.createElement("p"), { textContent: text }));
  isQuiet = true;
  setTimeout(() => {
    const next = waiting;
    [isQuiet, waiting] = [false, undefined];
    if (next === undefined) region?.replaceChildren();
    else announce(next);
  }, QUIET_MS);
}
