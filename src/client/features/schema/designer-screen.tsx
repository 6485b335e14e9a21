import { Trans } from "@lingui/react/macro";
import { Table2 } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "../../ui/button-link.tsx";
import { Page } from "../../ui/page.tsx";
import { RouteCollection, useRouteCollection } from "../collections/route-collection.tsx";
import { useLabels } from "../collections/use-labels.ts";
import { DeleteCollection } from "./delete-collection.tsx";
import { DetailsSection } from "./details-section.tsx";
import { StoredFields } from "./stored-fields.tsx";

export function DesignerScreen(): ReactNode {
  return (
    <RouteCollection>
      <Designer />
    </RouteCollection>
  );
}

function Designer(): ReactNode {
  const collection = useRouteCollection();
  const rows = (
    <ButtonLink icon={Table2} to="/collections/$slug" params={{ slug: collection.slug }}>
      <Trans>View rows</Trans>
    </ButtonLink>
  );
  return (
    <Page title={useLabels().collection(collection)} actions={rows}>
      <StoredFields collection={collection} />
      <DetailsSection collection={collection} />
      <DeleteCollection collection={collection} />
    </Page>
  );
}
