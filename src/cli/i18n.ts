import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { checkCatalogs } from "../i18n-tools/catalogs/check.ts";
import { chooseFormatter } from "../i18n-tools/catalogs/choose-formatter.ts";
import { exportCatalog } from "../i18n-tools/catalogs/export.ts";
import { extractCatalogs } from "../i18n-tools/catalogs/extract.ts";
import { importCatalog } from "../i18n-tools/catalogs/import.ts";
import { catalogStatus } from "../i18n-tools/catalogs/status.ts";
import { formatFinding, Refusal } from "../i18n-tools/finding.ts";
import { loadProject, type Project } from "../i18n-tools/project.ts";

const USAGE = `Usage: npm run i18n:<command> -- [options]

  extract [--purge]             Update the catalogs from the code. --purge deletes obsolete entries.
  check [--max-duplicates <n>]  Report whatever is missing, unused or broken.
  status                        Show each language's progress.
  export [<file>] [--locale <tag>] [--format <format>]
                                Write one language, or a template without --locale. Prints it without <file>.
  import <file> [--locale <tag>] [--format <format>] [--charset <name>] [--dry-run]
                                Merge a file into its language's catalog, all or nothing.

<format> is po, pot, json, json-nested, yaml, xliff or the path of your own formatter. It follows <file> by default.`;

const TEXT = { type: "string" } as const;
const FLAG = { type: "boolean" } as const;

async function extract(project: Project, args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: { purge: FLAG } });
  const results = await extractCatalogs(project, values);
  for (const key of new Set(results.flatMap(({ added }) => added))) console.log(`+ ${JSON.stringify(key)}`);
  for (const key of new Set(results.flatMap(({ removed }) => removed))) console.log(`- ${JSON.stringify(key)}`);
  for (const { locale, added, removed, untranslated } of results) {
    console.log(`${locale}: ${added.length} added, ${removed.length} removed, ${untranslated} to translate`);
  }
}

async function check(project: Project, args: string[]): Promise<void> {
  const { "max-duplicates": max } = parseArgs({ args, options: { "max-duplicates": TEXT } }).values;
  if (max !== undefined && !/^[1-9]\d*$/.test(max))
    throw new Refusal(`--max-duplicates takes a number from 1, not "${max}".`);
  const findings = await checkCatalogs(project, { maxDuplicates: max === undefined ? undefined : Number(max) });
  for (const finding of findings) console.log(formatFinding(finding));
  const errors = findings.filter(({ advice }) => !advice).length;
  if (errors > 0) throw new Refusal(errors === 1 ? "1 error." : `${errors} errors.`);
  console.log(`Complete and valid: ${project.targetLocales.join(", ")}.`);
}

async function status(project: Project, args: string[]): Promise<void> {
  parseArgs({ args });
  const rows = (await catalogStatus(project)).map(({ locale, total, translated, fuzzy, faulty, missing }) => {
    const percent = total === 0 ? 100 : Math.floor((100 * translated) / total);
    return [locale, `${percent}%`, translated, fuzzy, faulty, missing];
  });
  for (const [first, ...rest] of [["language", "done", "translated", "fuzzy", "faulty", "missing"], ...rows]) {
    console.log(String(first).padEnd(10) + rest.map((cell) => String(cell).padStart(12)).join(""));
  }
}

async function exportFile(project: Project, args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: { locale: TEXT, format: TEXT } });
  const [file, ...others] = positionals;
  if (others.length > 0) throw new Refusal("Name one file to write. A language goes after --locale.");
  const text = await exportCatalog(project, await chooseFormatter(values.format, file ?? ".po"), values.locale);
  if (file === undefined) return void process.stdout.write(text);
  writeFileSync(file, text);
  console.log(`Wrote ${values.locale ?? "a template"} to ${file}.`);
}

async function importFile(project: Project, args: string[]): Promise<void> {
  const options = { locale: TEXT, format: TEXT, charset: TEXT, "dry-run": FLAG };
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options });
  const [file, ...others] = positionals;
  if (file === undefined || others.length > 0) throw new Refusal("Name one file to import.");
  const formatter = await chooseFormatter(values.format, file);
  const dryRun = values["dry-run"];
  const { locale, changes, unchanged, skipped } = await importCatalog(project, { ...values, file, formatter, dryRun });
  for (const { key, before, after, fuzzy } of changes) {
    const remarks = (before ? `, was ${JSON.stringify(before)}` : "") + (fuzzy ? " (fuzzy)" : "");
    console.log(`${before ? "~" : "+"} ${JSON.stringify(key)}: ${JSON.stringify(after)}${remarks}`);
  }
  for (const finding of skipped) console.log(formatFinding(finding));
  const outcome = dryRun ? "would change" : "changed";
  console.log(`${locale}: ${changes.length} ${outcome}, ${unchanged} unchanged, ${skipped.length} skipped`);
}

const COMMANDS = new Map(Object.entries({ extract, check, status, export: exportFile, import: importFile }));

/** A mistake in the arguments or a file that cannot be opened, as against a fault of ours that needs its stack. */
function isExpected(error: unknown): error is Error {
  if (error instanceof Refusal) return true;
  return (
    error instanceof Error &&
    ("syscall" in error || ("code" in error && String(error.code).startsWith("ERR_PARSE_ARGS")))
  );
}

const [name = "", ...args] = process.argv.slice(2);
const command = COMMANDS.get(name);
try {
  if (process.argv.includes("--help")) console.log(USAGE);
  else if (command) await command(loadProject(process.cwd()), args);
  else throw new Refusal(USAGE);
} catch (error) {
  if (!isExpected(error)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
