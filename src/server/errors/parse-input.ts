import { z } from "zod";
import { invalid } from "../../domain/errors/failure.ts";
import type { ExpectedValue, Problem } from "../../domain/errors/problem.ts";
import type { Parsed } from "../../domain/field-types/field-type.ts";
import { parseText } from "../../domain/field-types/text.ts";
import { canonicalLocale, canonicalTimeZone } from "../../domain/locale-tag.ts";

const EXPECTED: Record<string, ExpectedValue> = {
  string: "text",
  int: "integer",
  number: "number",
  boolean: "boolean",
  array: "list",
  object: "object",
  record: "object",
};

function problemsOf(issue: z.core.$ZodIssue): Problem[] {
  const field = issue.path.join(".") || undefined;
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map((key) => ({ field: field ? `${field}.${key}` : key, reason: "unknown_field" }));
  }
  if (field && (issue.input === undefined || issue.input === null)) return [{ field, reason: "required" }];
  switch (issue.code) {
    case "custom":
      return [{ field, ...((issue.params?.problem as Problem | undefined) ?? { reason: "invalid_value" }) }];
    case "invalid_type":
      return [{ field, reason: "wrong_type", params: { expected: EXPECTED[issue.expected] ?? "object" } }];
    case "too_small": {
      const params = { min: Number(issue.minimum) };
      if (issue.origin === "number" || issue.origin === "int") return [{ field, reason: "too_small", params }];
      return [params.min === 1 ? { field, reason: "required" } : { field, reason: "too_short", params }];
    }
    case "too_big": {
      const params = { max: Number(issue.maximum) };
      return [
        { field, reason: issue.origin === "number" || issue.origin === "int" ? "too_large" : "too_long", params },
      ];
    }
    case "invalid_value":
      return [{ field, reason: "not_a_choice", params: { choices: issue.values.map(String) } }];
    case "invalid_format":
      return [{ field, reason: issue.format === "email" ? "invalid_email" : "invalid_value" }];
    case "invalid_key":
      return issue.issues.flatMap(problemsOf).map((problem) => ({ ...problem, field }));
    default:
      return [{ field, reason: "invalid_value" }];
  }
}

/** Checks a request's body, and refuses it with the contract's reasons. */
export function parseInput<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input, { reportInput: true });
  if (result.success) return result.data;
  throw invalid(...result.error.issues.slice(0, 100).flatMap(problemsOf).slice(0, 100));
}

/** A string that one of our own parsers judges. */
export function parsedString<T>(parse: (text: string) => Parsed<T>): z.ZodType<T, string> {
  return z.string().transform((input, context) => {
    const parsed = parse(input);
    if (!parsed.problem) return parsed.value;
    context.issues.push({ code: "custom", input, params: { problem: parsed.problem } });
    return z.NEVER;
  });
}

function canonical(read: (text: string) => string | undefined, problem: Problem): z.ZodType<string, string> {
  return parsedString<string>((text) => {
    const value = read(text);
    return value === undefined ? { problem } : { value };
  });
}

export const storableText: z.ZodType<string, string> = parsedString(parseText);
/** What a person, role or key is called. */
export const displayName: z.ZodType<string, string> = z.string().trim().min(1).max(200).pipe(storableText);
export const localeTag: z.ZodType<string, string> = canonical(canonicalLocale, { reason: "invalid_locale" });
export const timeZone: z.ZodType<string, string> = canonical(canonicalTimeZone, { reason: "invalid_timezone" });
