import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { REPOSITORY, temporaryProject } from "./testing/temporary-project.ts";

const UNMARKED = "no-unlocalized-strings";

const LINES: [code: string, rule?: string][] = [
  ['() => <p>{empty ? "No rows yet" : null}</p>', UNMARKED],
  ["() => <p>{count} rows</p>", "jsx-no-literals"],
  ['() => <p title="tip" />', "jsx-no-literals"],
  ['() => <img alt="حفظ" />', UNMARKED],
  ['() => <input aria-label="Search" />', UNMARKED],
  ['() => <Field label="Name" />', UNMARKED],
  ["() => toast(`Deleted ${name}`)", UNMARKED],
  ["t`Too early: no language is active yet`", "t-call-in-function"],
  ["() => t`Hello ${user.name}`", "no-expression-in-message"],
  ["() => t`${name}`", "no-single-variables-to-translate"],
  ["() => <Trans><b>Save</b></Trans>", "no-single-tag-to-translate"],
  ["() => <Trans>One <Trans>two</Trans></Trans>", "no-trans-inside-trans"],
  ['() => <p className="empty state"><Trans>No <b>rows</b> yet</Trans></p>'],
  ['() => fetch("/api/health", { method: "GET" })'],
  [`() => <Badge label="PostgreSQL 17" /> /* oxlint-disable-line lingui/${UNMARKED} */`],
];

test("the linter rejects text that would not be translated, and nothing else", () => {
  using project = temporaryProject({
    ".oxlintrc.json": readFileSync(join(REPOSITORY, ".oxlintrc.json"), "utf8"),
    "src/client/screen.tsx": LINES.map(([code], index) => `export const line${index} = ${code};`).join("\n"),
  });
  const oxlint = join(REPOSITORY, "node_modules/oxlint/bin/oxlint");
  const { stdout } = spawnSync(process.execPath, [oxlint, "--format=unix", "src"], {
    cwd: project.root,
    encoding: "utf8",
  });
  const reported = Array.from(stdout.matchAll(/:(\d+):\d+: [^]*?\[Error\/(\w+)\((.+)\)\]/g))
    .filter(([, , plugin, rule]) => plugin === "lingui" || rule === "jsx-no-literals")
    .map(([, line, , rule]) => `${line} ${rule}`);
  expect(new Set(reported)).toEqual(new Set(LINES.flatMap(([, rule], index) => (rule ? `${index + 1} ${rule}` : []))));
});
