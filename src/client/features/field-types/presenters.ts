import type { FieldInput, FieldTypeName } from "../../../domain/collection.ts";
import { boolean } from "./boolean/boolean.tsx";
import { date } from "./date/date.tsx";
import type { FieldPresenter } from "./field-presenter.ts";
import { json } from "./json/json.tsx";
import { integer, number } from "./number/number.tsx";
import { relation } from "./relation/relation.tsx";
import { longtext, text } from "./text/text.tsx";
import { timestamp } from "./timestamp/timestamp.tsx";
import { uuid } from "./uuid/uuid.tsx";

const PRESENTERS: Record<FieldTypeName, FieldPresenter> = {
  text,
  longtext,
  integer,
  number,
  boolean,
  date,
  timestamp,
  uuid,
  json,
  relation,
};

export function presenterOf({ type }: Pick<FieldInput, "type">): FieldPresenter {
  return PRESENTERS[type];
}

/** The field's default, if it is one that the server works out. */
export function computedDefaultOf(field: FieldInput): FieldPresenter["computedDefault"] {
  const { computedDefault } = presenterOf(field);
  return computedDefault?.value === field.default ? computedDefault : undefined;
}

/** Fetches the editors that a form for these fields will need. */
export async function preloadEditors(fields: readonly Pick<FieldInput, "type">[]): Promise<void> {
  await Promise.all(fields.map((field) => presenterOf(field).Editor.preload()));
}
