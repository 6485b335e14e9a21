import {
  type Attribute,
  type Collection,
  type Field,
  findAttribute,
  findField,
  ID,
} from "../../../domain/collection.ts";
import { invalid } from "../../../domain/errors/failure.ts";
import type { Problem } from "../../../domain/errors/problem.ts";
import { isNumeric, typeOf } from "../../../domain/field-types/registry.ts";
import type { ColumnTarget, FileLayout, ImportOptions } from "../../../domain/wire/files.ts";
import type { Access } from "../../access/access.ts";
import type { SurveyedColumn } from "./survey.ts";

export interface PlannedColumn extends SurveyedColumn {
  target: ColumnTarget;
  /** Undefined for the id. */
  field: Field | undefined;
  /** For a relation: where its cells are looked up. */
  related?: { collection: Collection; by: Attribute };
}

export interface Plan {
  collection: Collection;
  columns: PlannedColumn[];
  /** The column by which existing rows are found. */
  key: PlannedColumn | undefined;
  /** How many cells a row may have. */
  width: number;
}

/** Lays the caller's choices over the proposals. */
export function chooseTargets(
  columns: SurveyedColumn[],
  proposals: SurveyedColumn["target"][],
  { columns: given = {} }: ImportOptions,
): SurveyedColumn[] {
  const absent = Object.keys(given).filter((header) => !columns.some((column) => column.header === header));
  if (absent.length > 0) throw invalid(...absent.map((column): Problem => ({ column, reason: "column_not_in_file" })));
  return columns.map((column, at) => ({
    ...column,
    target: Object.hasOwn(given, column.header) ? given[column.header] : proposals[at],
  }));
}

function planColumn(
  access: Access,
  collection: Collection,
  column: SurveyedColumn,
  target: ColumnTarget,
): PlannedColumn {
  const place = { column: column.header, field: target.field };
  const field = findField(collection, target.field);
  if (!field && target.field !== ID.name) throw invalid({ ...place, reason: "unknown_field" });
  if (target.match && !field?.to) throw invalid({ ...place, reason: "not_a_relation" });
  if (!field?.to) return { ...column, target, field };
  const related = access.collection(field.to);
  const by = findAttribute(related, target.match ?? ID.name);
  if (!by || by.type === "json")
    throw invalid({ ...place, field: `${field.name}.${target.match}`, reason: "unknown_field" });
  if (by !== ID) access.requireReadable(related, by.name);
  return { ...column, target, field, related: { collection: related, by } };
}

function doubtsOf({ header: column, field, related, numberDoubt, dateDoubt }: PlannedColumn): Problem[] {
  const attribute = related?.by ?? field ?? ID;
  const { storage } = typeOf(attribute);
  const isDate = storage === "date" || storage === "timestamp";
  const doubt = isDate ? dateDoubt : isNumeric(attribute) ? numberDoubt : undefined;
  if (!doubt) return [];
  return [
    {
      row: doubt.row,
      column,
      field: field?.name,
      value: doubt.value,
      reason: isDate ? "ambiguous_date" : "ambiguous_number",
    },
  ];
}

/** Refuses whatever concerns whole columns, so that skipping bad rows can never skip a question. */
export function planImport(
  access: Access,
  collection: Collection,
  surveyed: readonly SurveyedColumn[],
  layout: FileLayout,
  options: ImportOptions,
): Plan {
  const problems: Problem[] = [];
  const columns: PlannedColumn[] = [];
  for (const column of surveyed) {
    const { header, target } = column;
    if (target === undefined) problems.push({ column: header, reason: "unknown_column" });
    if (!target) continue;
    const planned = planColumn(access, collection, column, target);
    const isRival = ({ target: other }: PlannedColumn): boolean =>
      other.field === target.field && (!planned.field?.localized || other.locale === target.locale);
    if (columns.some(isRival)) problems.push({ column: header, field: target.field, reason: "mapped_twice" });
    problems.push(...doubtsOf(planned));
    columns.push(planned);
  }
  if (layout.totals && !options.totalsRow) problems.push({ ...layout.totals, reason: "ambiguous_totals" });
  if (problems.length > 0) throw invalid(...problems);
  if (columns.length === 0 && surveyed.length > 0) throw invalid({ reason: "nothing_mapped" });

  const key = columns.find(({ target }) => target.field === (options.key ?? ID.name));
  if (options.key && (!key || (key.field && !key.field.unique)))
    throw invalid({ field: "key", reason: "unusable_key" });
  if (key?.field) access.requireReadable(collection, key.field.name);
  return { collection, columns, key, width: surveyed.length };
}
