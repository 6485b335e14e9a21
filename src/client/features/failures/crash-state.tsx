import { CatchBoundary } from "@tanstack/react-router";
import { type ReactNode, Suspense, useEffect } from "react";
import { isOutdated } from "../../api/release.ts";
import { Loading } from "../../ui/loading.tsx";
import { FailureState } from "./failure-state.tsx";

// How Chrome, Firefox, Safari and Vite say that a chunk did not arrive. None of them gives it a type of its own.
const MISSING_CODE = /dynamically imported module|Importing a module script failed|Unable to preload CSS/;

interface CrashStateProps {
  error: unknown;
  /** Renders what crashed once more. */
  reset: () => void;
  heading?: "h1" | "h2";
}

/** Stands in for something that threw. Drafts outlast both a second try and a reload. */
export function CrashState({ error, reset, heading }: CrashStateProps): ReactNode {
  // A browser remembers code that failed to load until the page is new.
  const lacksCode = error instanceof Error && MISSING_CODE.test(error.message);
  useEffect(() => {
    if (lacksCode) void isOutdated().then((outdated) => outdated && location.reload());
  }, [lacksCode]);
  return <FailureState heading={heading} error={error} onRetry={lacksCode ? () => location.reload() : reset} />;
}

/** For a part of a screen that loads by itself: if it fails, the rest of the screen stays. */
export function Contained({ children }: { children: ReactNode }): ReactNode {
  return (
    <CatchBoundary getResetKey={() => 0} errorComponent={CrashState}>
      <Suspense fallback={<Loading />}>{children}</Suspense>
    </CatchBoundary>
  );
}
