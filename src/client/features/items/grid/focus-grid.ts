/** For a control that is about to vanish. It waits for a dialog that held the control to let go of focus. */
export function focusGrid(): void {
  requestAnimationFrame(() => document.querySelector<HTMLElement>(".row-grid")?.focus({ preventScroll: true }));
}
