import { Trans } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { Notice } from "../../ui/notice.tsx";
import { problemsOf, useFailureText } from "../failures/use-failure-text.ts";
import { FILE_SENTENCES } from "./file-sentences.ts";
import { ProblemTable } from "./problem-table.tsx";

interface FileFailureProps {
  error: unknown;
  /** The fields whose problems are shown beside their inputs instead. */
  besides?: readonly string[];
  action?: ReactNode;
}

/** A sentence for the file as a whole, or a table where problems have a row or a column. */
export function FileFailure({ error, besides = [], action }: FileFailureProps): ReactNode {
  const text = useFailureText(error, FILE_SENTENCES).besides(besides);
  const problems = problemsOf(error);
  if (!problems.some(({ row, column }) => row ?? column)) return text && <Notice tone="danger">{text}</Notice>;
  return (
    <>
      <Notice tone="danger">
        <Trans>Nothing was changed, because of these problems.</Trans>
      </Notice>
      <ProblemTable problems={problems} />
      {action && <div>{action}</div>}
    </>
  );
}
