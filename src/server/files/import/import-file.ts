import { setImmediate as breathe } from "node:timers/promises";
import { type Collection, ID } from "../../../domain/collection.ts";
import { badRequest, conflict, invalid } from "../../../domain/errors/failure.ts";
import type { Problem } from "../../../domain/errors/problem.ts";
import { ALL_LOCALES } from "../../../domain/localized.ts";
import type { ImportOptions, ImportPreview, ImportProgress, ImportResult } from "../../../domain/wire/files.ts";
import type { Access } from "../../access/access.ts";
import { createCollection } from "../../collections/edit-collections.ts";
import type { Core } from "../../core.ts";
import type { Items } from "../../items/items.ts";
import { languageOf } from "../../items/language.ts";
import type { Writing } from "../../items/writing.ts";
import { openSource } from "../read/open-source.ts";
import { findTable, type Table } from "../read/table.ts";
import { chooseTargets, planImport } from "./plan.ts";
import { labelFor, matchFields, proposeFields } from "./propose-targets.ts";
import { RowWriter } from "./row-writer.ts";
import { type Survey, surveyTable } from "./survey.ts";

export interface ImportJob {
  core: Pick<Core, "config" | "designer">;
  items: Items;
  slug: string;
  options: ImportOptions;
  path: string;
  scratch: string;
  signal: AbortSignal;
  onProgress?: (progress: ImportProgress) => void;
}

/** Leaves the transaction without committing: with the result of a dry run, or without one to start again. */
class Undo extends Error {
  readonly result: ImportResult | undefined;

  constructor(result?: ImportResult) {
    super("Rolled back");
    this.result = result;
  }
}

/** Asked before a file is received, so that nobody who may not import can fill the disk. */
export function requireImporter(
  access: Access,
  slug: string,
  { create, preview }: ImportOptions & { preview?: boolean },
): void {
  if (!create) {
    const collection = access.collection(slug);
    if (!access.grant(collection, "update").exists) access.require(collection, "create");
    return;
  }
  if (!access.admin) access.requireAdmin();
  if (!preview && access.workspace.findCollection(slug))
    throw conflict({ field: "slug", reason: "name_taken", params: { name: slug } });
}

function timeZoneOf({ options, items: { access } }: ImportJob): string {
  return options.timeZone ?? access.caller.user?.timezone ?? access.workspace.settings.timezone ?? "UTC";
}

/** SQLite answers without ever yielding, so this is where other requests get their turn. */
async function report({ signal, onProgress }: ImportJob, progress: ImportProgress): Promise<void> {
  onProgress?.(progress);
  await breathe();
  if (signal.aborted) throw badRequest({ reason: "import_cancelled" });
}

async function withSurvey<T>(job: ImportJob, work: (table: Table, survey: Survey) => Promise<T> | T): Promise<T> {
  const { core, items, slug, options, path, scratch } = job;
  const source = await openSource({ path, scratch, options, limits: core.config });
  try {
    const table = await findTable(source, options);
    const settings = { ...options, timeZone: timeZoneOf(job) };
    const { rows, columns } = await surveyTable(table, settings, (read) =>
      report(job, { stage: "reading", rows: read }),
    );
    if (columns.length === 0 && options.create) throw invalid({ reason: "empty_file" });
    const proposals = options.create
      ? await proposeFields(columns)
      : matchFields(columns, knownPart(items.access, slug));
    return await work(table, { rows, columns: chooseTargets(columns, proposals, options) });
  } finally {
    source.close?.();
  }
}

/** A heading must not reveal the label of a field that no rule grants. */
function knownPart(access: Access, slug: string): Pick<Collection, "fields"> {
  const collection = access.collection(slug);
  const grants = (["read", "create", "update"] as const).map((action) => access.grant(collection, action));
  const fields = collection.fields.map((field) =>
    grants.some((grant) => grant.names(field.name)) ? field : { ...field, label: undefined },
  );
  return { fields };
}

export function previewFile(job: ImportJob): Promise<ImportPreview> {
  return withSurvey(job, ({ layout }, { rows, columns }) => ({
    layout,
    rows,
    columns: columns.map(({ position: _position, notation: _notation, ...column }) => column),
  }));
}

async function writeRows(
  job: ImportJob,
  table: Table,
  survey: Survey,
  knownBad: Map<number, Problem>,
  writing: Writing,
  collection: Collection,
): Promise<ImportResult> {
  const { options } = job;
  const plan = planImport(writing.access, collection, survey.columns, table.layout, options);
  const language = languageOf(writing.access.workspace, options.locale ?? ALL_LOCALES);
  const writer = new RowWriter({ ...writing, language }, plan, knownBad);
  const { tally } = writer;
  const progress: ImportProgress = { stage: "writing", rows: 0, total: survey.rows };
  for await (const batch of table.rows()) {
    await writer.write(batch);
    progress.rows += batch.length;
    if (!options.skipBadRows && tally.isFull) break;
    await report(job, progress);
  }
  if (!options.skipBadRows && tally.failure) throw tally.failure;

  const unlinked = await writer.linkLate(() => report(job, progress));
  if (unlinked.length > 0 && !options.skipBadRows) throw invalid(...unlinked.slice(0, 100));
  // These rows are already written, and the only way to skip them is to start again.
  for (const problem of unlinked) knownBad.set(problem.row ?? 0, problem);
  if (unlinked.length > 0) throw new Undo();

  const { created, updated, unchanged, skipped, problems } = tally;
  const columns = survey.columns.map(({ header, position }) => {
    const planned = plan.columns.find((column) => column.position === position);
    return { header, field: planned?.target.field ?? null, type: planned && (planned.field ?? ID).type };
  });
  const counts = { rows: survey.rows, created, updated, unchanged, skipped };
  const reading = { layout: table.layout, timeZone: timeZoneOf(job), columns };
  const result = { collection: collection.slug, dryRun: options.dryRun ?? false, ...counts, problems, ...reading };
  if (options.dryRun) throw new Undo(result);
  await report(job, { ...progress, stage: "committing" });
  return result;
}

function definitionOf({ slug, options }: ImportJob, { columns }: Survey): object {
  const fields = columns.flatMap(({ target, type, header }) => {
    if (!target || target.field === ID.name) return [];
    const { field: name, to, label = labelFor(header) } = target;
    return { name, type: target.type ?? (to ? "relation" : type), to, label, unique: name === options.key };
  });
  return { slug, label: options.label, fields };
}

/** Reads the file once to understand it, then again to write it, in one transaction with any collection that it makes. */
export function importFile(job: ImportJob): Promise<ImportResult> {
  return withSurvey(job, async (table, survey) => {
    const { core, items, slug, options } = job;
    const knownBad = new Map<number, Problem>();
    const write = (writing: Writing, collection: Collection): Promise<ImportResult> =>
      writeRows(job, table, survey, knownBad, writing, collection);
    for (;;) {
      try {
        if (!options.create) return await items.write(slug, write);
        return await core.designer.edit(items.access, async (edit, writing) => {
          const collection = await createCollection(edit, definitionOf(job, survey));
          return write(writing(), collection);
        });
      } catch (error) {
        if (!(error instanceof Undo)) throw error;
        if (error.result) return error.result;
      }
    }
  });
}
