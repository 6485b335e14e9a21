import type { Json } from "../collection.ts";

/** Literal text, or the path of a value: `{{ row.author.name }}`. A template can only read; it has no expressions. */
export type TemplatePart = string | { path: string };

const TOKEN = /\\\{\{|\{\{(?:\s*([\p{L}\p{N}_$@-]+(?:\.[\p{L}\p{N}_$@-]+)*)\s*\}\})?/gu;

/** Undefined where a `{{` opens no path. `\{{` stands for the two braces themselves. */
export function parseTemplate(template: string): TemplatePart[] | undefined {
  const parts: TemplatePart[] = [];
  let end = 0;
  for (const { 0: token, 1: path, index } of template.matchAll(TOKEN)) {
    if (token === "{{") return undefined;
    parts.push(template.slice(end, index), path === undefined ? "{{" : { path });
    end = index + token.length;
  }
  return [...parts, template.slice(end)].filter((part) => part !== "");
}

export function writeTemplate(parts: readonly TemplatePart[]): string {
  return parts
    .map((part) => (typeof part === "string" ? part.replaceAll("{{", "\\{{") : `{{ ${part.path} }}`))
    .join("");
}

export function pathsIn(template: string): string[] {
  return (parseTemplate(template) ?? []).flatMap((part) => (typeof part === "string" ? [] : part.path));
}

/** Leaves everything but the paths as it was typed. */
export function mapPaths(template: string, map: (path: string) => string): string {
  return template.replace(TOKEN, (token, path?: string) => (path ? token.replace(path, () => map(path)) : token));
}

/** Every string within a value is a template. */
export function mapStrings(value: Json, map: (template: string) => Json): Json {
  if (typeof value === "string") return map(value);
  if (Array.isArray(value)) return value.map((inner) => mapStrings(inner, map));
  if (value === null || typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, mapStrings(inner, map)]));
}

export function stringsIn(value: Json): string[] {
  if (typeof value === "string") return [value];
  return value !== null && typeof value === "object" ? Object.values(value).flatMap(stringsIn) : [];
}

export function asText(value: Json): string {
  if (value === null) return "";
  return typeof value === "string" ? value : JSON.stringify(value);
}

/** A template that is one path and nothing else gives that value as it is: a number stays a number. */
export function fillTemplate(template: string, read: (path: string) => Json): Json {
  const parts = parseTemplate(template) ?? [template];
  const [only] = parts;
  if (parts.length === 1 && typeof only === "object") return read(only.path);
  return parts.map((part) => (typeof part === "string" ? part : asText(read(part.path)))).join("");
}
