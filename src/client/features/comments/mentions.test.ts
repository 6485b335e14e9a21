import { expect, it } from "vitest";
import { nameBeingTyped, splitMentions, stillMentioned } from "./mentions.ts";

it.each([
  ["Ask @", ""],
  ["Ask @Chief Ed", "Chief Ed"],
  ["请看@编辑", "编辑"],
  ["editor@example", undefined],
  ["Ask @Editor ", undefined],
  ["3 @ 5", undefined],
])("in %j, the name being typed is %j", (text, name) => {
  expect(nameBeingTyped(`${text} and more`, text.length)).toBe(name);
});

it("takes the longer of two names, and a name's punctuation as it stands", () => {
  const [short, long] = [
    { id: "1", name: "Editor" },
    { id: "2", name: "Editor (night)" },
  ];
  expect(splitMentions("Hi @Editor (night)!", [short, long]).map(({ person }) => person)).toEqual([
    undefined,
    long,
    undefined,
  ]);
  expect(stillMentioned("Hi @Editor (night)!", [short, long])).toEqual([long]);
});
