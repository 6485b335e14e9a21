import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Loading } from "../../ui/loading.tsx";
import { FailureNotice } from "../failures/failure-notice.tsx";

/** Shows a query's data, or that it is on its way, or why it did not come. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: UseQueryResult<Data>;
  children: (data: Data) => ReactNode;
}): ReactNode {
  if (query.data !== undefined) return children(query.data);
  return query.error ? <FailureNotice error={query.error} onRetry={() => void query.refetch()} /> : <Loading />;
}
