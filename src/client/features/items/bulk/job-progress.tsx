import { Trans, useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { Button } from "../../../ui/button.tsx";
import { focusGrid } from "../grid/focus-grid.ts";
import type { Job } from "./job-store.ts";

export function JobProgress({ job: { done, total, cancel } }: { job: Job }): ReactNode {
  const { t } = useLingui();
  function stop(): void {
    cancel();
    focusGrid();
  }
  return (
    <div className="cluster push-end">
      <span>
        {total === undefined
          ? t`Finding the rows…`
          : t({ message: `${done} of ${total}`, comment: "Rows done so far" })}
      </span>
      <progress aria-label={t`Progress`} value={total === undefined ? undefined : done} max={total} />
      <Button onPress={stop}>
        <Trans comment="Button that ends a long change partway">Stop</Trans>
      </Button>
    </div>
  );
}
