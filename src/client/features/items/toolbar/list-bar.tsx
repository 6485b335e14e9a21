import { Trans } from "@lingui/react/macro";
import { Plus, SlidersHorizontal } from "lucide-react";
import type { ReactNode } from "react";
import type { CollectionView } from "../../../../domain/wire/collections.ts";
import { useAccount } from "../../../api/use-workspace.ts";
import { ButtonLink } from "../../../ui/button-link.tsx";
import { useLabels } from "../../collections/use-labels.ts";

/** The collection's name, the controls given as children, and what the caller may do with it. */
export function ListBar({ collection, children }: { collection: CollectionView; children?: ReactNode }): ReactNode {
  const { admin } = useAccount();
  const params = { slug: collection.slug };
  return (
    <div className="bar list-bar" data-edge="top">
      <h1>
        <bdi className="truncate">{useLabels().collection(collection)}</bdi>
      </h1>
      {children}
      {admin && (
        <ButtonLink icon={SlidersHorizontal} to="/settings/collections/$slug" params={params}>
          <span className="wide-only">
            <Trans>Edit fields</Trans>
          </span>
        </ButtonLink>
      )}
      {collection.can.create && (
        <ButtonLink variant="primary" icon={Plus} to="/collections/$slug/-/new" params={params} search>
          <Trans>New row</Trans>
        </ButtonLink>
      )}
    </div>
  );
}
