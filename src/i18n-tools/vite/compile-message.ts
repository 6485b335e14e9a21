import { type CompiledMessageToken, compileMessageOrThrow } from "@lingui/message-utils/compileMessage";

export type CompiledMessage = string | CompiledMessageToken[];

type Placeholder = [name: string, type?: string, format?: unknown];
type Cases = Record<string, CompiledMessageToken[]> & { offset?: number };
type Counted = { name: string; offset?: number };

const NUMBER_STYLES: Record<string, Intl.NumberFormatOptions> = {
  percent: { style: "percent" },
  integer: { maximumFractionDigits: 0 },
};

/** Points each placeholder at the formatter of that name in the admin's `placeholderFormatters`. */
function bind(token: CompiledMessageToken, counted?: Counted): unknown {
  if (typeof token === "string") {
    return token === "#" && counted ? [counted.name, "#", ...(counted.offset ? [counted.offset] : [])] : token;
  }
  const [name, type, format] = token as Placeholder;
  switch (type) {
    case undefined:
      return [name, "_"];
    case "number":
      return [name, "_number", NUMBER_STYLES[String(format)] ?? {}];
    case "date":
    case "time":
      return [name, "_date", typeof format === "object" ? format : { [`${type}Style`]: format ?? "medium" }];
    case "plural":
    case "selectordinal":
    case "select": {
      const { offset, ...cases } = format as Cases;
      const inner = type === "select" ? counted : { name, offset };
      const bound = Object.entries(cases).map(([key, tokens]) => [key, bindAll(tokens, inner)]);
      return [name, type, { ...(offset ? { offset } : {}), ...Object.fromEntries(bound) }];
    }
    default:
      throw new Error(`{${name}, ${type}} is not a known kind of placeholder`);
  }
}

function bindAll(tokens: readonly CompiledMessageToken[], counted?: Counted): unknown {
  const bound = tokens.map((token) => bind(token, counted));
  return bound.every((token) => typeof token === "string") ? bound.join("") : bound;
}

/** An ICU message as the browser gets it: a string if it has no placeholders, else Lingui's tokens. */
export function compileMessage(message: string, mapText?: (text: string) => string): CompiledMessage {
  return bindAll(compileMessageOrThrow(message, mapText)) as CompiledMessage;
}
