import { Trans } from "@lingui/react/macro";
import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { useFormats } from "../../i18n/use-formats.ts";
import { Badge } from "../../ui/badge.tsx";
import { useLabels } from "../collections/use-labels.ts";
import type { ChangeLine } from "./former-values.ts";
import "./history.css";
import { isProse, ShownValue } from "./shown-value.tsx";
import { textDifference } from "./text-difference.ts";

/** Texts up to this long are easier to compare whole. */
const SHORT_TEXT = 60;

export function ChangeList({ lines }: { lines: readonly ChangeLine[] }): ReactNode {
  const labels = useLabels();
  const formats = useFormats();
  return (
    <dl className="change-list">
      {lines.map((line) => (
        <div key={`${line.field.key} ${line.locale}`}>
          <dt>
            <bdi>{labels.field(line.field)}</bdi> {line.locale && <Badge>{formats.languageLabel(line.locale)}</Badge>}
          </dt>
          <dd>
            <Change {...line} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Change({ field, from, to }: ChangeLine): ReactNode {
  if (isProse(field) && typeof from === "string" && typeof to === "string" && from.length > SHORT_TEXT) {
    const { before, removed, added, after } = textDifference(from, to);
    return (
      <span className="shown-value" dir="auto">
        {before}
        {removed && <del>{removed}</del>}
        {added && <ins>{added}</ins>}
        {after}
      </span>
    );
  }
  return (
    <>
      {from !== undefined && from !== null && (
        <>
          <del>
            <ShownValue field={field} entry={{ value: from }} />
          </del>
          <ArrowRight className="mirrored" />
          <span className="visually-hidden">
            <Trans comment="Read out between a field’s old value and its new one">changed to</Trans>
          </span>
        </>
      )}
      {to !== undefined && <ShownValue field={field} entry={{ value: to }} />}
    </>
  );
}
