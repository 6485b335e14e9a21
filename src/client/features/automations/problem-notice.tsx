import type { ReactNode } from "react";
import { Notice } from "../../ui/notice.tsx";
import { useProblems } from "./use-problems.ts";

/** Whatever went wrong and is not shown beside one of the inputs `besides`. */
export function ProblemNotice({ error, besides = [] }: { error: unknown; besides?: readonly string[] }): ReactNode {
  const text = useProblems(error).besides(besides);
  return text && <Notice tone="danger">{text}</Notice>;
}
