import type { FieldType } from "./field-type.ts";
import { id } from "./id.ts";

/** The id of a row in the collection `to`. The items service checks that the row exists. */
export const relation: FieldType = { ...id, options: ["unique", "indexed", "default", "to", "onDelete"] };
