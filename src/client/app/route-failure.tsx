import { type ErrorComponentProps, useRouter } from "@tanstack/react-router";
import type { ReactNode } from "react";
import { CrashState } from "../features/failures/crash-state.tsx";

/** Stands in for a screen that failed to load or crashed. */
export function RouteFailure({ error }: ErrorComponentProps): ReactNode {
  const router = useRouter();
  // This runs the loaders again, and clears the error once they have finished.
  return <CrashState heading="h1" error={error} reset={() => void router.invalidate()} />;
}

/** The same where there is no shell around it. */
export function PageFailure(props: ErrorComponentProps): ReactNode {
  return (
    <main className="page-failure">
      <RouteFailure {...props} />
    </main>
  );
}
