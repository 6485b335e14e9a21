import { type Collection, findField, type Json, type Row, sameValue, valueIn } from "../../../../domain/collection.ts";
import { asText, fillTemplate, mapStrings } from "../../../../domain/flows/template.ts";
import type { CreateStep, UpdateStep } from "../../../../domain/wire/flows.ts";
import { createItems } from "../../../items/create-items.ts";
import { updateItem } from "../../../items/update-item.ts";
import { inLanguage } from "../../../items/language.ts";
import { claimRows, type Writing } from "../../../items/writing.ts";
import { fitValue } from "../fit-value.ts";
import type { StepContext } from "./step-context.ts";

type Values = Record<string, Json>;

/** A value that does not fit is left as it is, for the items service to refuse. */
function fitted(values: Values, collection: Collection): Values {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => {
      const field = findField(collection, name);
      const parsed = field && fitValue(value, field);
      return [name, parsed && !parsed.problem ? parsed.value : value];
    }),
  );
}

/** Writing what is already there would be a change like any other, and set the same flow off again. */
async function updateIfDifferent(writing: Writing, collection: Collection, id: string, values: Values): Promise<Row> {
  const [claimed] = await claimRows(writing, collection, [id], "update");
  const row = claimed && inLanguage(claimed.row, collection, writing.language);
  const same = row && Object.entries(values).every(([name, value]) => sameValue(value, valueIn(row, name)));
  return same ? row : updateItem(writing, collection, id, values);
}

/** The row and the run's progress commit together, so a crash neither loses the write nor repeats it. */
export function writeRow(step: CreateStep | UpdateStep, { items, read, record }: StepContext): Promise<void> {
  const filled = mapStrings(step.values, (template) => fillTemplate(template, read)) as Values;
  return items.write(step.collection, async (writing, collection) => {
    const input = fitted(filled, collection);
    const [output] =
      step.type === "create"
        ? await createItems(writing, collection, [input], false)
        : [await updateIfDifferent(writing, collection, asText(fillTemplate(step.id, read)), input)];
    await record({ status: "succeeded", collection: collection.slug, input, output }, writing.db);
  });
}
