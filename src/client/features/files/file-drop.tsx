import { Trans, useLingui } from "@lingui/react/macro";
import { Upload } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { FileTrigger } from "react-aria-components/FileTrigger";
import { Button } from "../../ui/button.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";

const ACCEPTED = [".xlsx", ".csv", ".tsv", ".txt", ".json", ".jsonl", ".ndjson"];

export function FileDrop({ onFile }: { onFile: (file: File) => void }): ReactNode {
  const { t } = useLingui();
  const [isOver, setOver] = useState(false);
  const take = (files: FileList | null | undefined): void => files?.[0] && onFile(files[0]);

  // The whole window takes the drop: a near miss would make the browser leave the admin and open the file.
  const onDrag = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.some((type) => type.toLowerCase() === "files")) return;
    event.preventDefault();
    setOver(event.type === "dragover");
    if (event.type === "drop") take(event.dataTransfer.files);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      window.addEventListener(type, (event) => onDrag(event), { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);

  const choose = (
    <FileTrigger acceptedFileTypes={ACCEPTED} onSelect={take}>
      <Button variant="primary">
        <Trans>Choose a file</Trans>
      </Button>
    </FileTrigger>
  );
  return (
    <div className="file-drop" data-over={isOver}>
      <EmptyState icon={Upload} title={t`Drop a file here`} actions={choose}>
        <Trans>Excel, CSV, TSV, JSON or JSON Lines. You see a preview before anything changes.</Trans>
      </EmptyState>
    </div>
  );
}
