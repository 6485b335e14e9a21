import { useLingui } from "@lingui/react/macro";
import { Play } from "lucide-react";
import type { ReactNode } from "react";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import type { FlowButton } from "../../../domain/wire/flows.ts";
import { Button } from "../../ui/button.tsx";
import { Notice } from "../../ui/notice.tsx";
import { showToast } from "../../ui/toasts.tsx";
import { useFlowButtons, usePress } from "./use-flow-buttons.ts";
import { useProblems } from "./use-problems.ts";

interface RowFlowButtonsProps {
  collection: CollectionView;
  rowId: string;
  updatedAt: string;
  /** A flow sees the row as it is stored, so its button waits until what was typed has been saved. */
  isDirty: boolean;
}

export function RowFlowButtons({ collection, rowId, updatedAt, isDirty }: RowFlowButtonsProps): ReactNode {
  const buttons = useFlowButtons(collection, rowId, updatedAt);
  return (
    buttons.length > 0 && (
      <div className="cluster">
        {buttons.map((button) => (
          <RowFlowButton key={button.id} button={button} rowId={rowId} isDisabled={isDirty} />
        ))}
      </div>
    )
  );
}

interface RowFlowButtonProps {
  button: FlowButton;
  rowId: string;
  isDisabled: boolean;
}

function RowFlowButton({ button: { id, name }, rowId, isDisabled }: RowFlowButtonProps): ReactNode {
  const { t } = useLingui();
  const { press, isPending, error } = usePress(id, rowId, (status) => {
    if (status === "failed") showToast(t`“${name}” failed. An administrator can see why.`, "danger");
    else if (status === "stopped") showToast(t`“${name}” stopped, because a condition was not met.`);
    else showToast(status === "pending" ? t`“${name}” is still running.` : t`“${name}” is done.`);
  });
  const problem = useProblems(error).besides([]);
  return (
    <>
      <Button icon={Play} isDisabled={isDisabled} isPending={isPending} onPress={press}>
        <bdi>{name}</bdi>
      </Button>
      {problem && <Notice tone="danger">{problem}</Notice>}
    </>
  );
}
