import type { FieldType } from "./field-type.ts";
import { text } from "./text.ts";

/** Stored like `text`; the admin gives it several lines. */
export const longtext: FieldType = { ...text, options: ["unique", "indexed", "default", "min", "max"] };
