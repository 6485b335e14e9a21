import { useLingui } from "@lingui/react/macro";
import { Outlet } from "@tanstack/react-router";
import { EyeOff } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState } from "../../ui/empty-state.tsx";
import { useDocumentTitle } from "../../ui/use-document-title.ts";
import { useLabels } from "../collections/use-labels.ts";
import { RouteCollection, useRouteCollection } from "../collections/route-collection.tsx";
import "./collection-screen.css";
import { CollectionList } from "./list/collection-list.tsx";
import { ListBar } from "./toolbar/list-bar.tsx";

/** A collection's rows, with the open row beside them. */
export function CollectionScreen(): ReactNode {
  return (
    <RouteCollection>
      <div className="collection-screen">
        <ListPane />
        <Outlet />
      </div>
    </RouteCollection>
  );
}

function ListPane(): ReactNode {
  const { t } = useLingui();
  const collection = useRouteCollection();
  useDocumentTitle(useLabels().collection(collection));
  return (
    <div className="list-pane">
      {collection.can.read ? (
        <CollectionList collection={collection} />
      ) : (
        <>
          <ListBar collection={collection} />
          <EmptyState icon={EyeOff} title={t`You don’t have access to the rows of this collection`} />
        </>
      )}
    </div>
  );
}
