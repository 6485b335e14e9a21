import { useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import type { Doubt, FileLayout } from "../../../domain/wire/files.ts";
import { useFormats } from "../../i18n/use-formats.ts";
import type { Option } from "../../ui/option.ts";
import { Section } from "../../ui/section.tsx";
import { SegmentedControl } from "../../ui/segmented-control.tsx";
import { problemsOf } from "../failures/use-failure-text.ts";
import { TimeZoneSelect } from "../locale-pickers/time-zone-select.tsx";
import type { ImportPlan } from "./use-import-plan.ts";

function optionsOf<Way extends string, Reading>(
  { readings }: Doubt<Way, Reading>,
  word: (reading: Reading, way: Way) => string,
): Option<Way>[] {
  return (Object.entries(readings) as [Way, Reading][]).map(([id, reading]) => ({ id, label: word(reading, id) }));
}

/** What the file leaves open. No answer is chosen beforehand, as a wrong one would pass unnoticed. */
export function Questions({ plan, totals }: { plan: ImportPlan; totals: FileLayout["totals"] }): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  const { doubts, answers, answer, failure } = plan;
  if (!doubts.number && !doubts.date && !doubts.zone && !totals) return null;

  const errorAt = (name: string): string | undefined =>
    problemsOf(failure).some(({ field }) => field === name) ? t`Choose an answer.` : undefined;
  const whatIs = (value: string, column: string): string => t`What does “${value}” mean in the column “${column}”?`;
  const isTotal = (value: string): string => t`The last row starts with “${value}”. Is it a total?`;
  const inWords = (day: string): string => formats.timestamp(day, { dateStyle: "long", timeZone: "UTC" });
  const decimals = (number: string): string =>
    t({ message: `${number} (decimals)`, comment: "A number read as having a decimal mark" });
  const thousands = (number: string): string =>
    t({ message: `${number} (thousands)`, comment: "A number read as having a thousands mark" });
  const { numberDoubt } = doubts.number ?? {};
  const { dateDoubt } = doubts.date ?? {};

  return (
    <Section title={t`What the file leaves open`}>
      {numberDoubt && (
        <SegmentedControl
          label={whatIs(numberDoubt.value, doubts.number?.header ?? "")}
          options={optionsOf(numberDoubt, (reading, mark) =>
            (numberDoubt.value.includes(mark) ? decimals : thousands)(formats.editableNumber(reading)),
          )}
          value={answers.decimal ?? null}
          onChange={(decimal) => answer({ decimal })}
          error={errorAt("decimal")}
        />
      )}
      {dateDoubt && (
        <SegmentedControl
          label={whatIs(dateDoubt.value, doubts.date?.header ?? "")}
          options={optionsOf(dateDoubt, inWords)}
          value={answers.dateOrder ?? null}
          onChange={(dateOrder) => answer({ dateOrder })}
          error={errorAt("dateOrder")}
        />
      )}
      {totals && (
        <SegmentedControl
          label={isTotal(totals.value)}
          options={[
            { id: "skip", label: t`Yes, leave it out` },
            { id: "keep", label: t`No, import it` },
          ]}
          value={answers.totalsRow ?? null}
          onChange={(totalsRow) => answer({ totalsRow })}
          error={errorAt("totalsRow")}
        />
      )}
      {doubts.zone && (
        <TimeZoneSelect
          label={t`Time zone of the times in the file`}
          value={answers.timeZone ?? null}
          onChange={(timeZone) => answer({ timeZone })}
        />
      )}
    </Section>
  );
}
