import { Trans } from "@lingui/react/macro";
import { type ReactNode, Suspense } from "react";
import { Failure } from "../../../domain/errors/failure.ts";
import { Unreachable } from "../../api/rest.ts";
import { Button } from "../../ui/button.tsx";
import { lazyComponent } from "../../ui/lazy-component.tsx";
import { Notice } from "../../ui/notice.tsx";

const RefusalSentence = lazyComponent(async () => (await import("./refusal-sentence.tsx")).RefusalSentence);

/** The sentences for the server's reasons load only once it has given one, which shows that it can be reached. */
export function FailureSentence({ error }: { error: unknown }): ReactNode {
  if (error instanceof Unreachable)
    return <Trans>The server can’t be reached. Check your connection and try again.</Trans>;
  if (!(error instanceof Failure)) return <Trans>Something went wrong. Try again.</Trans>;
  return (
    <Suspense>
      <RefusalSentence error={error} />
    </Suspense>
  );
}

/** In place of `FailureNotice` on the way to the first row, where those sentences would be most of the translations. */
export function RetryNotice({ error, onRetry }: { error: unknown; onRetry: () => void }): ReactNode {
  if (!error) return null;
  const retry = (
    <Button onPress={onRetry}>
      <Trans>Try again</Trans>
    </Button>
  );
  return (
    <Notice tone="danger" action={retry}>
      <FailureSentence error={error} />
    </Notice>
  );
}
