import { CircleAlert, CircleCheck } from "lucide-react";
import { type ReactNode, useEffect, useState, useSyncExternalStore } from "react";
import { setAnnouncerRegion } from "./announce.ts";
import { Button } from "./button.tsx";
import "./toasts.css";

export interface ToastAction {
  label: string;
  onAction: () => void;
}

interface Toast {
  id: number;
  text: string;
  tone: "success" | "danger";
  action: ToastAction | undefined;
}

const VISIBLE_MS = { success: 3500, danger: 8000, withAction: 12_000 };

let shown: readonly Toast[] = [];
let lastId = 0;
const listeners = new Set<() => void>();

function keep(toasts: readonly Toast[]): void {
  shown = toasts;
  for (const listener of listeners) listener();
}

function dismiss(id: number): void {
  keep(shown.filter((toast) => toast.id !== id));
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Says briefly how an action went. Anything that needs an answer belongs in a `Notice`, which stays. */
export function showToast(text: string, tone: Toast["tone"] = "success", action?: ToastAction): void {
  // A mere confirmation does not take away the chance to undo.
  const kept = action ? [] : shown.filter((toast) => toast.action);
  keep([...kept, { id: ++lastId, text, tone, action }]);
}

function ShownToast({ id, text, tone, action }: Toast): ReactNode {
  const [isHovered, setHovered] = useState(false);
  const [isFocused, setFocused] = useState(false);
  useEffect(() => {
    if (isHovered || isFocused) return undefined;
    const timer = setTimeout(() => dismiss(id), VISIBLE_MS[action ? "withAction" : tone]);
    return () => clearTimeout(timer);
  }, [id, tone, action, isHovered, isFocused]);

  return (
    <span className="toast" data-tone={tone}>
      {tone === "success" ? <CircleCheck /> : <CircleAlert />}
      <span>{text}</span>
      {action && (
        <Button
          variant="quiet"
          onHoverChange={setHovered}
          onFocusChange={setFocused}
          onPress={() => {
            dismiss(id);
            action.onAction();
          }}
        >
          {action.label}
        </Button>
      )}
    </span>
  );
}

export function Toasts(): ReactNode {
  const toasts = useSyncExternalStore(subscribe, () => shown);
  // The attribute keeps React Aria from hiding a region from screen readers behind a dialog.
  return (
    <>
      <output className="toasts" aria-atomic={false} data-react-aria-top-layer>
        {toasts.map((toast) => (
          <ShownToast key={toast.id} {...toast} />
        ))}
      </output>
      <div ref={setAnnouncerRegion} className="visually-hidden" aria-live="polite" data-react-aria-top-layer />
    </>
  );
}
