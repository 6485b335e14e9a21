import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { runDragoman } from "../../server/testing/server-process.ts";
import { useServer } from "../../server/testing/test-server.ts";

const server = useServer();

test("a file goes in and out of a workspace that is being served", async () => {
  const cwd = mkdtempSync(join(tmpdir(), "dragoman-test-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const run = (line: string, input?: string) => runDragoman(line.split(" "), server.database.env, { cwd, input });
  writeFileSync(join(cwd, "days.CSV"), "Name;Day\nOne;03/04/2024\n");

  expect(await run("import days days.CSV --create")).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/row 2, column "Day".*--date-order/),
  });
  expect((await run("import days days.CSV --create --date-order dmy")).stdout).toContain("1 created");
  expect(await server.admin.get("/api/items/days")).toMatchObject([{ name: "One", day: "2024-04-03" }]);
  expect((await run("export days --format jsonl --fields day")).stdout).toBe('{"day":"2024-04-03"}\n');
  await run("export days out.xlsx");
  expect((await run("import days out.xlsx")).stdout).toContain("1 unchanged");
  expect(await run("import days - --skip-bad-rows", "day\nnever\n")).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("Skipped row 2"),
  });
  expect(readdirSync(cwd)).toEqual(["days.CSV", "out.xlsx"]);
}, 60_000);
