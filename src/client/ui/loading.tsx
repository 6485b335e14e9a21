import { Trans } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { Spinner } from "./spinner.tsx";

/** Fills the space of something that is on its way. It shows only after a moment, so a quick load does not flicker. */
export function Loading(): ReactNode {
  return (
    <output className="loading">
      <Spinner />
      <span className="visually-hidden">
        <Trans>Loading…</Trans>
      </span>
    </output>
  );
}
