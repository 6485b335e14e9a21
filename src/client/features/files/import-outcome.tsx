import { plural } from "@lingui/core/macro";
import { Trans, useLingui } from "@lingui/react/macro";
import { CircleCheck } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import type { ImportResult } from "../../../domain/wire/files.ts";
import { useCollections } from "../../api/use-workspace.ts";
import { ButtonLink } from "../../ui/button-link.tsx";
import { Button } from "../../ui/button.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Section } from "../../ui/section.tsx";
import { ProblemTable } from "./problem-table.tsx";

export function ImportOutcome({ result, onRestart }: { result: ImportResult; onRestart: () => void }): ReactNode {
  const { t } = useLingui();
  const { collection: slug, created, updated, unchanged, skipped, problems } = result;
  const isListed = useCollections().some((collection) => collection.slug === slug);
  const outcome = useRef<HTMLDivElement>(null);
  // The button that had the focus has gone.
  useEffect(() => outcome.current?.focus(), []);

  const counts = [
    plural(created, { one: "# row was added.", other: "# rows were added." }),
    updated > 0 && plural(updated, { one: "# row was updated.", other: "# rows were updated." }),
    unchanged > 0 &&
      plural(unchanged, { one: "# row was already up to date.", other: "# rows were already up to date." }),
  ];
  const actions = (
    <>
      <Button onPress={onRestart}>
        <Trans>Import another file</Trans>
      </Button>
      {isListed && (
        <ButtonLink variant="primary" to="/collections/$slug" params={{ slug }}>
          <Trans>Open the collection</Trans>
        </ButtonLink>
      )}
    </>
  );
  return (
    <div ref={outcome} tabIndex={-1} className="stack import-outcome">
      <EmptyState icon={CircleCheck} title={t`The import is finished`} actions={actions}>
        {counts.filter(Boolean).join(" ")}
      </EmptyState>
      {skipped > 0 && (
        <Section
          title={plural(skipped, { one: "# row was skipped", other: "# rows were skipped" })}
          description={
            new Set(problems.map(({ row }) => row)).size < skipped ? t`Only the first problems are listed.` : undefined
          }
        >
          <ProblemTable problems={problems} />
        </Section>
      )}
    </div>
  );
}
