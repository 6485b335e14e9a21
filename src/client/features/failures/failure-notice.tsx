import { Trans } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { Notice } from "../../ui/notice.tsx";
import { useFailureText } from "./use-failure-text.ts";

interface FailureNoticeProps {
  error: unknown;
  /** The fields whose problems are shown beside their inputs instead. */
  besides?: readonly string[];
  onRetry?: () => void;
}

export function FailureNotice({ error, besides = [], onRetry }: FailureNoticeProps): ReactNode {
  const text = useFailureText(error).besides(besides);
  const retry = onRetry && (
    <Button onPress={onRetry}>
      <Trans>Try again</Trans>
    </Button>
  );
  return (
    text && (
      <Notice tone="danger" action={retry}>
        {text}
      </Notice>
    )
  );
}
