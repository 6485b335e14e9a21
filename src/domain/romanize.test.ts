import { expect, it } from "vitest";
import { romanize } from "./romanize.ts";

it.each([
  ["任务", "RenWu"],
  ["タイトル", "taitoru"],
  ["이름", "ILeum"],
  ["Город", "Город"],
  ["Größe", "Größe"],
])("gives %j as %j", async (text, latin) => {
  expect(await romanize(text)).toBe(latin);
});
