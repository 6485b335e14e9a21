import { Trans, useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import type { Problem } from "../../../domain/errors/problem.ts";
import { useFormats } from "../../i18n/use-formats.ts";
import { useFailureText } from "../failures/use-failure-text.ts";
import { FILE_SENTENCES } from "./file-sentences.ts";
import "./files.css";

export function ProblemTable({ problems }: { problems: readonly Problem[] }): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  const { describe } = useFailureText(undefined, FILE_SENTENCES);
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- It scrolls, and holds nothing else to focus.
    <section className="problem-table" aria-label={t`Problems in the file`} tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th>
              <Trans context="of a spreadsheet" comment="Column heading: the row’s number">
                Row
              </Trans>
            </th>
            <th>
              <Trans comment="Column heading: a column of a spreadsheet">Column</Trans>
            </th>
            <th>
              <Trans>Value</Trans>
            </th>
            <th>
              <Trans comment="Column heading: what is wrong with a cell">Problem</Trans>
            </th>
          </tr>
        </thead>
        <tbody>
          {problems.map((problem, at) => (
            <tr key={at}>
              <td>{problem.row && formats.number(problem.row)}</td>
              <td>
                <bdi>{problem.column ?? problem.field}</bdi>
              </td>
              <td>
                <bdi>{problem.value}</bdi>
              </td>
              <td>{describe(problem)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
