import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { moduleWith, type TemporaryProject, temporaryProject } from "../i18n-tools/testing/temporary-project.ts";

function run({ root }: TemporaryProject, ...args: string[]) {
  return spawnSync(process.execPath, [join(import.meta.dirname, "i18n.ts"), ...args], { cwd: root, encoding: "utf8" });
}

const TAB_SEPARATED = `export default {
  name: "tsv",
  extensions: [".tsv"],
  parse: (text) => ({ entries: text.split("\\n").map((row) => ({ key: row.split("\\t")[0], translation: row.split("\\t")[1] })) }),
  serialize: ({ entries }) => entries.map(({ key, translation }) => key + "\\t" + translation).join("\\n"),
};`;

test("a language goes from failing the check to passing it, through a user's own formatter", () => {
  using project = temporaryProject({ "src/a.ts": moduleWith("t`Save`"), "tsv.mjs": TAB_SEPARATED });
  expect(run(project, "extract").stdout).toBe('+ "Save"\ntr: 1 added, 0 removed, 1 to translate\n');
  expect(run(project, "check")).toMatchObject({ status: 1, stdout: expect.stringContaining("is not translated") });

  run(project, "export", "tr.tsv", "--locale", "tr", "--format", "tsv.mjs");
  project.write("tr.tsv", `${project.read("tr.tsv")}Kaydet`);
  expect(run(project, "import", "tr.tsv", "--format", "tsv.mjs").stdout).toContain('+ "Save": "Kaydet"');

  expect(run(project, "status").stdout).toMatch(/tr +100% +1 /);
  expect(run(project, "check").status).toBe(0);
});

test.each([
  [["import", "absent.po"], "absent.po"],
  [["export", "out.docx"], "Cannot tell the format of out.docx"],
  [["export", "--locale", "de"], "de has no catalog"],
  [["check", "--strict"], "--strict"],
])("%j fails with one line", (args, cause) => {
  using project = temporaryProject({});
  const { status, stderr } = run(project, ...args);
  expect({ status, lines: stderr.trim().split("\n") }).toEqual({ status: 1, lines: [expect.stringContaining(cause)] });
});
