import type { ReactNode } from "react";
import { Loading } from "../../ui/loading.tsx";
import { FailureState } from "../failures/failure-state.tsx";

interface LoadedProps<Data> {
  query: { data: Data | undefined; error: unknown; refetch: () => Promise<unknown> };
  heading?: "h1" | "h2";
  children: (data: Data) => ReactNode;
}

/** What has loaded stays on screen if a later request fails. */
export function Loaded<Data>({ query, heading, children }: LoadedProps<Data>): ReactNode {
  if (query.data !== undefined) return children(query.data);
  return query.error ? (
    <FailureState error={query.error} heading={heading} onRetry={() => void query.refetch()} />
  ) : (
    <Loading />
  );
}
