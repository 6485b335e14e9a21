import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import { useState } from "react";
import type { RunStatus } from "../../../../domain/wire/flows.ts";
import { rest } from "../../../api/rest.ts";
import { WHILE_OPEN } from "../queries.ts";
import type { LoggedEvent } from "../row-events.tsx";

const PAGE_SIZE = 20;

/** What a delivery and a run have in common. */
export interface LogLine {
  id: string;
  status: RunStatus;
  event: LoggedEvent;
  collection: string | null;
  rowId: string | null;
  createdAt: string;
}

interface Log {
  query: UseQueryResult<LogLine[]>;
  lines: LogLine[];
  status: RunStatus | "all";
  setStatus: (status: RunStatus | "all") => void;
  /** Each is undefined at its end of the log. */
  older: (() => void) | undefined;
  newer: (() => void) | undefined;
}

export function useLogQuery<Data>(path: string): UseQueryResult<Data> {
  return useQuery({
    queryKey: [path.split("/")[1], path],
    queryFn: () => rest<Data>("GET", path),
    placeholderData: keepPreviousData,
    ...WHILE_OPEN,
  });
}

export function useLog(path: string): Log {
  const [view, setView] = useState<{ status: Log["status"]; pages: string[] }>({ status: "all", pages: [] });
  const { status, pages } = view;
  const parameters = new URLSearchParams({ limit: String(PAGE_SIZE + 1) });
  if (status !== "all") parameters.set("status", status);
  if (pages[0]) parameters.set("before", pages[0]);
  const query = useLogQuery<LogLine[]>(`${path}?${parameters}`);
  const lines = query.data?.slice(0, PAGE_SIZE) ?? [];
  const last = query.data?.[PAGE_SIZE] && lines.at(-1);
  return {
    query,
    lines,
    status,
    setStatus: (chosen) => setView({ status: chosen, pages: [] }),
    older: last && (() => setView({ status, pages: [...new Set([last.id, ...pages])] })),
    newer: pages[0] ? () => setView({ status, pages: pages.slice(1) }) : undefined,
  };
}
