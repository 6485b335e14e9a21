import { Trans, useLingui } from "@lingui/react/macro";
import { RotateCw } from "lucide-react";
import type { ReactNode } from "react";
import type { Run } from "../../../../../domain/wire/flows.ts";
import { Button } from "../../../../ui/button.tsx";
import { Notice } from "../../../../ui/notice.tsx";
import { LogDialog } from "../../log/log-dialog.tsx";
import { ProblemNotice } from "../../problem-notice.tsx";
import { useAction } from "../../use-action.ts";
import { useProblems } from "../../use-problems.ts";
import { StepReport } from "./step-report.tsx";

export function RunDialog({ path, onClose }: { path: string; onClose: () => void }): ReactNode {
  const { t } = useLingui();
  const { describe } = useProblems();
  const retry = useAction(`${path}/retry`);
  const action = ({ steps }: Run): ReactNode =>
    steps.at(-1)?.status === "failed" && (
      <Button icon={RotateCw} isPending={retry.isPending} onPress={retry.run}>
        <Trans>Retry the failed step</Trans>
      </Button>
    );
  const title = t({ message: "Run", context: "noun", comment: "Heading: one execution of a flow" });
  return (
    <LogDialog title={title} path={path} onClose={onClose} action={action}>
      {({ steps, problems: [problem] }) => (
        <>
          <ProblemNotice error={retry.error} />
          {steps.length === 0 ? (
            problem && <Notice tone="danger">{describe(problem)}</Notice>
          ) : (
            <ol className="boxed-list" aria-label={t({ message: "Steps", comment: "Of a flow" })}>
              {steps.map((step) => (
                <StepReport key={step.key} step={step} />
              ))}
            </ol>
          )}
        </>
      )}
    </LogDialog>
  );
}
