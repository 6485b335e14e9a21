import type { Person } from "../../../domain/wire/teamwork.ts";

// Not after a Latin letter or a digit, where it is part of an address. Other scripts may put no space before it.
const BEING_TYPED = /(?<![\w.])@([^\s@]{0,30}(?: [^\s@]{1,30})?)$/u;

export function mentionOf({ name }: Person): string {
  return `@${name}`;
}

/** What has been typed of a name, if the caret stands at the end of one. */
export function nameBeingTyped(text: string, caret: number): string | undefined {
  const typed = BEING_TYPED.exec(text.slice(Math.max(0, caret - 100), caret))?.[1];
  return typed?.startsWith(" ") ? undefined : typed;
}

/** Splits a comment into plain text and mentions. Of two names that begin alike, the longer is meant. */
export function splitMentions(body: string, people: readonly Person[]): { text: string; person?: Person }[] {
  const named = people.filter(({ name }) => name !== "").toSorted((a, b) => b.name.length - a.name.length);
  if (named.length === 0) return [{ text: body }];
  const literals = named.map((person) => mentionOf(person).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return body
    .split(new RegExp(`(${literals.join("|")})`))
    .map((text) => ({ text, person: named.find((person) => mentionOf(person) === text) }));
}

/** Those of the people once chosen whose names are still in the text. */
export function stillMentioned(body: string, people: readonly Person[]): Person[] {
  const texts = new Set(splitMentions(body, people).map(({ text }) => text));
  return people.filter((person) => texts.has(mentionOf(person)));
}
