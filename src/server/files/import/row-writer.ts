import { setImmediate as breathe } from "node:timers/promises";
import { ID, type Json, type Row } from "../../../domain/collection.ts";
import { conflict, Failure, forbidden } from "../../../domain/errors/failure.ts";
import type { Problem } from "../../../domain/errors/problem.ts";
import type { SheetRow } from "../../../domain/sheets/find-header.ts";
import { attempt } from "../../db/savepoint.ts";
import { createItems } from "../../items/create-items.ts";
import { findItems } from "../../items/read-items.ts";
import { updateItem } from "../../items/update-item.ts";
import type { Writing } from "../../items/writing.ts";
import { type Draft, draftOf, inFile, inputOf } from "./draft.ts";
import { idsByValue } from "./look-up.ts";
import type { Plan } from "./plan.ts";
import { type LateLink, Links } from "./links.ts";
import { Tally } from "./tally.ts";

interface Change {
  draft: Draft;
  input: Record<string, Json>;
}

const UPDATES_PER_BREATH = 100;

/** Takes a file's rows through the items service within one transaction, and sets aside those that it refuses. */
export class RowWriter {
  readonly tally: Tally = new Tally();
  readonly #writing: Writing;
  /** The same, with localized fields as maps. */
  readonly #wholly: Writing;
  readonly #plan: Plan;
  readonly #links: Links;
  readonly #knownBad: ReadonlyMap<number, Problem>;
  /** Rows that this import made are known by their stamps, one a batch, so that their keys need not be kept. */
  readonly #stamps = new Set<string>();
  readonly #matched = new Set<string>();

  constructor(writing: Writing, plan: Plan, knownBad: ReadonlyMap<number, Problem>) {
    this.#writing = writing;
    this.#wholly = { ...writing, language: { ...writing.language, all: true } };
    this.#plan = plan;
    this.#links = new Links(writing, plan);
    this.#knownBad = knownBad;
  }

  async write(rows: readonly SheetRow[]): Promise<void> {
    const { access, language } = this.#writing;
    const plan = this.#plan;
    const drafts = rows.map((row) => draftOf(row, plan));
    await this.#links.resolve(drafts);
    const existingFor = await this.#findExisting(drafts);
    const grant = access.grant(plan.collection, "create");
    const creations: Change[] = [];
    for (const [at, draft] of drafts.entries()) {
      const known = this.#knownBad.get(draft.number);
      if (known) draft.problems.push(known);
      if (draft.problems.length > 0) {
        this.tally.refuse("VALIDATION", draft.problems);
        continue;
      }
      const existing = existingFor(draft);
      const input = inputOf(draft, plan, existing, language, grant);
      if (existing) {
        await this.#update({ draft, input }, existing);
        if (at % UPDATES_PER_BREATH === 0) await breathe();
        continue;
      }
      const field = Object.keys(input).find((name) => !grant.names(name));
      if (!grant.exists) this.#refuse(draft, access.refusal(plan.collection, "create"));
      else if (field) this.#refuse(draft, forbidden({ field, reason: "field_forbidden" }));
      else creations.push({ draft, input });
    }
    await this.#create(creations);
  }

  /** Sets the relations that pointed further down the file. Gives the problem of each row where that fails. */
  linkLate(afterBatch: () => Promise<void>): Promise<Problem[]> {
    return this.#links.finish(afterBatch, async ({ id, field }: LateLink, target) => {
      const outcome = await this.#attempt(() =>
        updateItem(this.#wholly, this.#plan.collection, id, { [field]: target }),
      );
      return outcome instanceof Failure ? outcome.details[0] : undefined;
    });
  }

  async #findExisting(drafts: readonly Draft[]): Promise<(draft: Draft) => Row | undefined> {
    const { collection, columns, key } = this.#plan;
    if (!key) return () => undefined;
    const at = columns.indexOf(key);
    const keys = drafts.map(({ values }) => values[at]);
    const ids = await idsByValue(this.#writing, collection, key.field ?? ID, keys);
    const rows = ids.size > 0 ? await findItems(this.#wholly, collection, [...ids.values()].flat()) : [];
    const byId = new Map(rows.map((row) => [row.id, row]));
    return ({ values }) => byId.get(ids.get(values[at])?.[0] ?? "");
  }

  async #update({ draft, input }: Change, { id, createdAt }: Row): Promise<void> {
    if (this.#matched.has(id) || this.#stamps.has(createdAt)) {
      return this.#refuse(draft, conflict({ field: this.#plan.key?.target.field, reason: "repeated_key" }));
    }
    this.#matched.add(id);
    const isChanged = Object.keys(input).length > 0;
    const outcome =
      isChanged && (await this.#attempt(() => updateItem(this.#wholly, this.#plan.collection, id, input)));
    if (outcome instanceof Failure) return this.#refuse(draft, outcome);
    const hasLateLinks = this.#links.written(draft, id);
    this.tally[isChanged || hasLateLinks ? "updated" : "unchanged"]++;
  }

  async #create(changes: readonly Change[]): Promise<void> {
    if (changes.length === 0) return;
    const inputs = changes.map(({ input }) => input);
    const outcome = await this.#attempt(() => createItems(this.#wholly, this.#plan.collection, inputs, true));
    if (!(outcome instanceof Failure)) {
      for (const [at, { id, createdAt }] of outcome.entries()) {
        this.#stamps.add(createdAt);
        this.#links.written((changes[at] as Change).draft, id);
      }
      this.tally.created += changes.length;
      return;
    }
    const byIndex = Map.groupBy(outcome.details, ({ index }) => index);
    if (byIndex.has(undefined)) throw outcome;
    const rest = changes.filter(({ draft }, at) => {
      const problems = byIndex.get(at);
      if (problems) this.#refuse(draft, new Failure(outcome.code, problems));
      return !problems;
    });
    await breathe();
    // Some refusals name only the first bad row. Halving keeps a batch full of them from being tried once for each.
    const half = Math.ceil(rest.length / 2);
    await this.#create(rest.slice(0, half));
    await this.#create(rest.slice(half));
  }

  async #attempt<T>(work: () => Promise<T>): Promise<T | Failure> {
    const { db, log } = this.#writing;
    const outcome = await attempt(db, work);
    if (outcome instanceof Failure) log.discard();
    else await log.spill();
    return outcome;
  }

  #refuse(draft: Draft, { code, details }: Failure): void {
    const columnOf = (field?: string): Plan["key"] => this.#plan.columns.find(({ target }) => target.field === field);
    this.tally.refuse(
      code,
      details.map((problem) => inFile(problem, draft, columnOf(problem.field))),
    );
  }
}
