import { type ReactNode, useEffect, useRef } from "react";

interface FormProps {
  onSubmit: () => void;
  /** Why the last attempt failed. Each new one moves focus to the first input that it marks. */
  failure?: unknown;
  className?: string;
  children: ReactNode;
}

const FIRST_INVALID = '.field[data-invalid] :is(input, textarea, button, [role="spinbutton"])';

export function Form({ onSubmit, failure, className = "stack", children }: FormProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (!failure) return;
    const input = form.current?.querySelector<HTMLElement>(FIRST_INVALID);
    if (input) input.focus();
    else form.current?.querySelector('[role="alert"]')?.scrollIntoView({ block: "nearest" });
  }, [failure]);
  return (
    <form
      ref={form}
      noValidate
      className={className}
      onSubmit={(event) => {
        event.preventDefault();
        // React bubbles events through portals, so a form in a dialog would also submit the page's.
        event.stopPropagation();
        onSubmit();
      }}
    >
      {children}
    </form>
  );
}
