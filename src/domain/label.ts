import { type Label, valueIn } from "./collection.ts";

/** `blog_posts` as `Blog posts`. */
export function humanize(name: string): string {
  const words = name.replace(/_+/g, " ").trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** A label in the first of `locales` that it has (`pt-BR`, then `pt`), else in English, else in any, else the name. */
export function resolveLabel(label: Label | undefined, name: string, locales: readonly string[]): string {
  if (typeof label !== "object") return label || humanize(name);
  const tags = [...locales, "en"].flatMap((tag) => [tag, tag.split("-")[0] ?? tag]);
  return [...tags.map((tag) => valueIn(label, tag)), ...Object.values(label)].find(Boolean) ?? humanize(name);
}
