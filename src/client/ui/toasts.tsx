import { CircleAlert, CircleCheck } from "lucide-react";
import { type ReactNode, useSyncExternalStore } from "react";

interface Toast {
  id: number;
  text: string;
  tone: "success" | "danger";
}

const VISIBLE_MS = { success: 3500, danger: 8000 };

let current: Toast | undefined;
let lastId = 0;
const listeners = new Set<() => void>();

function replace(toast: Toast | undefined): void {
  current = toast;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Says briefly how an action went. Anything that needs an answer belongs in a `Notice`, which stays. */
export function showToast(text: string, tone: Toast["tone"] = "success"): void {
  const id = ++lastId;
  replace({ id, text, tone });
  setTimeout(() => id === lastId && replace(undefined), VISIBLE_MS[tone]);
}

export function Toasts(): ReactNode {
  const toast = useSyncExternalStore(subscribe, () => current);
  return (
    // The attribute keeps React Aria from hiding the region from screen readers behind a dialog.
    <output className="toasts" data-react-aria-top-layer>
      {toast && (
        <span key={toast.id} className="toast" data-tone={toast.tone}>
          {toast.tone === "success" ? <CircleCheck /> : <CircleAlert />}
          {toast.text}
        </span>
      )}
    </output>
  );
}
