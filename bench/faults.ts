import { chmodSync, mkdtempDisposableSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { brokenPromises } from "./faults/checks.ts";
import { FULL_RUN, runScenario } from "./faults/scenarios.ts";

const { values } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    database: { type: "string" },
    fault: { type: "string" },
    count: { type: "string" },
  },
});
const chosen = FULL_RUN.filter(
  ({ database, fault }) => (values.database ?? database) === database && (values.fault ?? fault) === fault,
);
if (chosen.length === 0 || !/^\d+$/.test(values.seed + (values.count ?? ""))) {
  console.error("Options: --seed <n>, --count <n>, --database sqlite|postgres, --fault kill|disk|postgres|redis");
  process.exit(2);
}
using parent = mkdtempDisposableSync(join(tmpdir(), "dragoman-faults-"));
chmodSync(parent.path, 0o711);
// Exiting stops the servers and unmounts the disk, and only then can their folder go.
for (const signal of ["SIGINT", "SIGTERM"])
  process.on(signal, () => process.on("exit", () => parent.remove()).exit(130));

const printRow = (...cells: (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);
console.log(`Seed ${values.seed}. Requests are counted as writes / imports / schema changes.\n`);
printRow("database", "fault", "acknowledged", "cut off", "refused", "events", "resumes", "broken promises", "seconds");
printRow(...Array.from({ length: 9 }, () => "---"));
for (const scenario of chosen) {
  const began = performance.now();
  const { what, outcome } = await runScenario(
    { ...scenario, count: Number(values.count ?? scenario.count) },
    { seed: Number(values.seed), parent: parent.path, mayMount: true },
  );
  if (!outcome) {
    printRow(scenario.database, what);
    continue;
  }
  const { evidence, tallies, resumes } = outcome;
  const broken = Object.entries(brokenPromises(evidence));
  const counts = (["acknowledged", "cutOff", "refused"] as const).map((name) =>
    Object.values(tallies)
      .map((tally) => tally[name])
      .join(" / "),
  );
  const seconds = Math.round((performance.now() - began) / 1000);
  printRow(scenario.database, what, ...counts, evidence.feeds[0]?.heard.length ?? 0, resumes, broken.length, seconds);
  for (const [promise, instances] of broken) console.error(`Broken: ${promise}\n  ${instances.join("\n  ")}`);
  if (broken.length > 0) process.exitCode = 1;
}
