import { Trans, useLingui } from "@lingui/react/macro";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { FileSpreadsheet, Globe, PencilRuler } from "lucide-react";
import type { ReactNode } from "react";
import { collectionsQuery } from "../../api/queries.ts";
import { rest } from "../../api/rest.ts";
import { ButtonLink } from "../../ui/button-link.tsx";
import { Button } from "../../ui/button.tsx";
import { Page } from "../../ui/page.tsx";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { ImportLink } from "../files/import-link.tsx";
import "./first-run.css";

export const SAMPLE_MUTATION = { mutationKey: ["sample-data"] };

/** What an admin sees in a workspace without collections. */
export function FirstRun(): ReactNode {
  const { t } = useLingui();
  const queryClient = useQueryClient();
  const navigate = useNavigate();
  const sample = useMutation({
    ...SAMPLE_MUTATION,
    mutationFn: () => rest<{ collections: [string, ...string[]] }>("POST", "/sample-data", {}),
    async onSuccess({ collections: [slug] }) {
      await queryClient.invalidateQueries(collectionsQuery);
      await navigate({ to: "/collections/$slug", params: { slug } });
    },
  });

  return (
    <Page
      title={t`Welcome to Dragoman`}
      description={t`Your data lives in collections: tables that your team edits together and your programs reach through an API.`}
    >
      <FailureNotice error={sample.error} />
      <div className="first-steps">
        <section>
          <span className="icon-tile">
            <Globe />
          </span>
          <h2>
            <Trans>Look around first</Trans>
          </h2>
          <p className="muted">
            <Trans>Load the world’s countries and their regions. You can delete them whenever you like.</Trans>
          </p>
          <Button variant="primary" isPending={sample.isPending} onPress={() => sample.mutate()}>
            <Trans>Load sample data</Trans>
          </Button>
        </section>
        <section>
          <span className="icon-tile">
            <PencilRuler />
          </span>
          <h2>
            <Trans>Start with your own data</Trans>
          </h2>
          <p className="muted">
            <Trans>Name a collection and choose its fields. Its list, form and API are ready at once.</Trans>
          </p>
          <ButtonLink to="/settings/collections/-/new">
            <Trans>Design a collection</Trans>
          </ButtonLink>
        </section>
        <section>
          <span className="icon-tile">
            <FileSpreadsheet />
          </span>
          <h2>
            <Trans>Bring a spreadsheet</Trans>
          </h2>
          <p className="muted">
            <Trans>Turn an Excel, CSV or JSON file into a collection. Its columns become the fields.</Trans>
          </p>
          <ImportLink />
        </section>
      </div>
    </Page>
  );
}
