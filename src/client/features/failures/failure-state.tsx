import { Trans, useLingui } from "@lingui/react/macro";
import { CircleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { FailureSentence } from "./failure-sentence.tsx";

interface FailureStateProps {
  error: unknown;
  onRetry: () => void;
  heading?: "h1" | "h2";
}

/** Stands in for something that could not be loaded at all. */
export function FailureState({ error, onRetry, heading }: FailureStateProps): ReactNode {
  const { t } = useLingui();
  const retry = (
    <Button onPress={onRetry}>
      <Trans>Try again</Trans>
    </Button>
  );
  return (
    <EmptyState icon={CircleAlert} isError heading={heading} title={t`This could not be loaded`} actions={retry}>
      <span role="alert">
        <FailureSentence error={error} />
      </span>
    </EmptyState>
  );
}
