import { plural } from "@lingui/core/macro";
import { Trans, useLingui } from "@lingui/react/macro";
import { useNavigate } from "@tanstack/react-router";
import { Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import { Button } from "../../ui/button.tsx";
import { Section } from "../../ui/section.tsx";
import { showToast } from "../../ui/toasts.tsx";
import { useLabels } from "../collections/use-labels.ts";
import { RemovalDialog } from "./removal-dialog.tsx";
import { collectionPath } from "./use-schema-change.ts";

export function DeleteCollection({ collection }: { collection: CollectionView }): ReactNode {
  const { t } = useLingui();
  const navigate = useNavigate();
  const label = useLabels().collection(collection);
  const [isAsking, setAsking] = useState(false);

  async function leave(): Promise<void> {
    showToast(t`Collection deleted`);
    await navigate({ to: "/settings/collections", replace: true, ignoreBlocker: true });
  }

  const ask = (
    <Button icon={Trash2} onPress={() => setAsking(true)}>
      <Trans>Delete collection</Trans>
    </Button>
  );
  return (
    <Section
      title={t`Delete this collection`}
      description={t`Removes its rows, its permissions and its API.`}
      actions={ask}
    >
      {isAsking && (
        <RemovalDialog
          path={collectionPath(collection)}
          title={t`Delete the collection “${label}”?`}
          confirmLabel={t`Delete collection`}
          describe={(rows) =>
            plural(rows, {
              0: "It has no rows, so no data is lost.",
              one: "Its # row will be deleted. This can’t be undone.",
              other: "Its # rows will be deleted. This can’t be undone.",
            })
          }
          onRemoved={leave}
          onClose={() => setAsking(false)}
        />
      )}
    </Section>
  );
}
