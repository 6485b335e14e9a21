import type { MessageDescriptor } from "@lingui/core";
import { msg } from "@lingui/core/macro";

type Press = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey">;

export const IS_APPLE: boolean = /Mac|iPhone|iPad/.test(navigator.userAgent);
export const CONTROL_KEY: MessageDescriptor = msg({ message: "Ctrl", context: "keyboard key" });

/** A cell starts an edit with what is typed, and a list jumps to it. */
const TYPING_SELECTOR = `input:not([type=checkbox], [type=radio]), textarea, [contenteditable], [role=grid] tbody,
  [role=gridcell], [role=listbox], [role=menu], [aria-haspopup=listbox]`;

/** A layout without Latin letters has its K where the US layout does. */
export function isPaletteKey({ key, code, ctrlKey, metaKey, altKey, shiftKey }: Press): boolean {
  if (!(IS_APPLE ? metaKey : ctrlKey) || altKey || shiftKey) return false;
  return /^[ -~]$/.test(key) ? key.toLowerCase() === "k" : code === "KeyK";
}

/** Control with Alt is AltGr, which types. */
export function isCharacter({ key, ctrlKey, metaKey, altKey }: Press): boolean {
  return key.length === 1 && !metaKey && (!ctrlKey || altKey);
}

export function isHelpKey(event: KeyboardEvent): boolean {
  const isTyping = event.target instanceof Element && event.target.closest(TYPING_SELECTOR) !== null;
  return isCharacter(event) && "?؟？".includes(event.key) && !isTyping;
}
