import { Trans, useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { useFormats } from "../../i18n/use-formats.ts";
import type { Progress } from "./send-file.ts";

export function ProgressPanel({ progress, onCancel }: { progress: Progress; onCancel: () => void }): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  const { stage, total } = progress;
  const done = stage === "sending" ? progress.bytes : progress.rows;
  const titles = {
    sending: t`Uploading the file…`,
    reading: t`Reading the file…`,
    writing: t`Importing rows…`,
    committing: t`Finishing the import…`,
  };
  return (
    <div className="import-progress">
      <div className="cluster">
        <output>{titles[stage]}</output>
        <span className="muted push-end">
          {total ? formats.number(done / total, { style: "percent", maximumFractionDigits: 0 }) : formats.number(done)}
        </span>
      </div>
      <progress aria-label={titles[stage]} max={total} value={total ? done : undefined} />
      <div>
        <Button onPress={onCancel} isDisabled={stage === "committing"}>
          <Trans>Cancel</Trans>
        </Button>
      </div>
    </div>
  );
}
