import { useLingui } from "@lingui/react";
import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { MessageFault } from "../../../../domain/catalogs/compare-messages.ts";
import { describeFault } from "../describe-fault.ts";

export function FaultNotes({ faults }: { faults: readonly MessageFault[] }): ReactNode {
  useLingui();
  return (
    faults.length > 0 && (
      <p className="translation-note" data-tone="danger">
        <TriangleAlert />
        {faults.map(describeFault).join(" ")}
      </p>
    )
  );
}
