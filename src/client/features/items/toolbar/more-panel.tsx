import { Trans } from "@lingui/react/macro";
import { ArchiveRestore } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../../../ui/button.tsx";
import { FileActions } from "../../files/file-actions.tsx";
import type { List } from "../list/use-list.ts";

export function MorePanel({
  list: { collection, query },
  onDeletedRows,
}: {
  list: List;
  onDeletedRows: () => void;
}): ReactNode {
  return (
    <div className="panel-actions">
      <FileActions collection={collection} query={query} />
      <Button variant="quiet" icon={ArchiveRestore} onPress={onDeletedRows}>
        <Trans>Deleted rows</Trans>
      </Button>
    </div>
  );
}
