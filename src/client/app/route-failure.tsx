import { type ErrorComponentProps, useRouter } from "@tanstack/react-router";
import type { ReactNode } from "react";
import { Failure } from "../../domain/errors/failure.ts";
import { Unreachable } from "../api/rest.ts";
import { FailureState } from "../features/failures/failure-state.tsx";

/** Stands in for a screen that failed to load or crashed. */
export function RouteFailure({ error }: ErrorComponentProps): ReactNode {
  const router = useRouter();
  // A request can be repeated. Code that failed to load cannot: the browser remembers that until the page is new.
  const isRequest = error instanceof Failure || error instanceof Unreachable;
  return (
    <FailureState
      heading="h1"
      error={error}
      onRetry={() => (isRequest ? void router.invalidate() : location.reload())}
    />
  );
}

/** The same where there is no shell around it. */
export function PageFailure(props: ErrorComponentProps): ReactNode {
  return (
    <main className="page-failure">
      <RouteFailure {...props} />
    </main>
  );
}
