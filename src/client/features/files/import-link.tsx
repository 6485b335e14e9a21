import { Trans } from "@lingui/react/macro";
import { Upload } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "../../ui/button-link.tsx";

export function ImportLink(): ReactNode {
  return (
    <ButtonLink to="/import" icon={Upload}>
      <Trans>Import a file</Trans>
    </ButtonLink>
  );
}
