import { Trans } from "@lingui/react/macro";
import { ArrowUpRight } from "lucide-react";
import { type ReactNode, useId } from "react";
import { CopyButton } from "../../ui/copy-button.tsx";

interface ExampleProps {
  title: string;
  code: string;
  isGraphql?: boolean;
}

export function Example({ title, code, isGraphql }: ExampleProps): ReactNode {
  const id = useId();
  return (
    <figure className="example" aria-labelledby={id}>
      <div className="cluster">
        <h3 id={id}>{title}</h3>
        {isGraphql && (
          <a
            className="button"
            data-variant="quiet"
            href={`/api/graphql?${new URLSearchParams({ query: code })}`}
            target="_blank"
            rel="noreferrer"
          >
            <Trans>Open in GraphiQL</Trans>
            <ArrowUpRight className="mirrored" />
          </a>
        )}
        <CopyButton text={code} />
      </div>
      <pre dir="ltr" translate="no">
        <code>{code}</code>
      </pre>
    </figure>
  );
}
