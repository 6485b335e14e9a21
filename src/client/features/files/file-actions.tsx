import { useLingui } from "@lingui/react/macro";
import { useNavigate } from "@tanstack/react-router";
import { Download, Upload } from "lucide-react";
import { lazy, type ReactNode, Suspense, useState } from "react";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import { IconButton } from "../../ui/icon-button.tsx";

const ExportDialog = lazy(async () => ({ default: (await import("./export-dialog.tsx")).ExportDialog }));

export interface FileActionsProps {
  collection: CollectionView;
  query: { filter?: unknown; q?: string; sort?: string };
}

export function FileActions({ collection, query }: FileActionsProps): ReactNode {
  const { t } = useLingui();
  const navigate = useNavigate();
  const [isExporting, setExporting] = useState(false);
  const { can, slug } = collection;
  return (
    <>
      {(can.create || can.update) && (
        <IconButton
          icon={Upload}
          label={t`Import a file`}
          onPress={() => void navigate({ to: "/import", search: { into: slug } })}
        />
      )}
      {can.read && <IconButton icon={Download} label={t`Export rows`} onPress={() => setExporting(true)} />}
      <Suspense>
        {isExporting && <ExportDialog collection={collection} query={query} onClose={() => setExporting(false)} />}
      </Suspense>
    </>
  );
}
