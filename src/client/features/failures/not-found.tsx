import { Trans, useLingui } from "@lingui/react/macro";
import { Compass } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "../../ui/button-link.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { useDocumentTitle } from "../../ui/use-document-title.ts";

export function NotFound({ title }: { title?: string }): ReactNode {
  const { t } = useLingui();
  const heading = title ?? t`Page not found`;
  useDocumentTitle(heading);
  const home = (
    <ButtonLink to="/">
      <Trans>Go to the home page</Trans>
    </ButtonLink>
  );
  return (
    <EmptyState icon={Compass} heading="h1" title={heading} actions={home}>
      <Trans>It may have been moved or deleted, or you may not have access to it.</Trans>
    </EmptyState>
  );
}
