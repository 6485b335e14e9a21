import { type Collection, type Row, sameValue, UPDATED_AT, valueIn } from "../../domain/collection.ts";
import { ALWAYS, type Filter, type RelatedFilter, relatedIn } from "../../domain/filter/filter.ts";
import { itemsChannel, type RowChange } from "../../domain/wire/feed.ts";
import type { Access } from "../access/access.ts";
import type { Grant } from "../access/grant.ts";
import type { Db } from "../db/dialect.ts";
import { inLanguage, type Language } from "../items/language.ts";
import type { StoredCollection } from "../workspace/workspace.ts";
import { type Entry, isRowEntry, type RowEntry, rowsOf } from "./change-log.ts";
import { RowJudge } from "./row-judge.ts";

/** What all the readers of one entry would otherwise each work out again. */
interface Shared {
  collection: Collection;
  before?: Row;
  after?: Row;
  /** The change as a caller without restrictions or a filter sees it. */
  whole: RowChange;
  judge: RowJudge;
}

const sharedByEntry = new WeakMap<Entry, Shared>();

function sharedOf(db: Db, entry: Entry<RowEntry>, collection: Collection): Shared {
  let shared = sharedByEntry.get(entry);
  if (shared?.collection === collection) return shared;
  const { before, after } = rowsOf(entry, collection);
  const whole: RowChange = after
    ? { event: before ? "updated" : "created", data: after }
    : { event: "deleted", data: { id: entry.rowId } };
  sharedByEntry.set(entry, (shared = { collection, before, after, whole, judge: new RowJudge(db, entry.cursor) }));
  return shared;
}

function everyStep(filter: Filter): RelatedFilter[] {
  return relatedIn(filter).flatMap((step) => [step, ...everyStep(step.where)]);
}

function differ(a: Row, b: Row): boolean {
  const names = new Set([...Object.keys(a), ...Object.keys(b)]);
  names.delete(UPDATED_AT.name);
  return [...names].some((name) => !sameValue(valueIn(a, name), valueIn(b, name)));
}

/** One collection as one subscriber sees it: through their permissions and their filter. */
export class ChannelView {
  readonly channel: string;
  readonly #db: Db;
  readonly #access: Access;
  readonly #collection: StoredCollection;
  readonly #grant: Grant;
  readonly #where: Filter;
  readonly #language: Language;
  /** Every relation that the verdict on a row can depend on. */
  readonly #steps: RelatedFilter[];
  readonly #involved: Set<string>;
  /** Entries up to here were written under another shape of some involved collection. */
  readonly #replayableAfter: number;

  constructor(db: Db, access: Access, collection: StoredCollection, where: Filter, language: Language) {
    this.#language = language;
    this.channel = itemsChannel(collection.slug);
    this.#db = db;
    this.#access = access;
    this.#collection = collection;
    this.#grant = access.grant(collection, "read");
    this.#where = where;
    this.#steps = [where, ...this.#grant.conditions].flatMap(everyStep);
    this.#involved = new Set([collection.id, ...this.#steps.map(({ target }) => target.id)]);
    const shapes = [...this.#involved].map((id) => access.workspace.collectionById(id)?.reshapedAt ?? 0);
    this.#replayableAfter = Math.max(...shapes);
  }

  concerns({ collectionId }: Entry): boolean {
    return collectionId === null || this.#involved.has(collectionId);
  }

  /** `reset` where the entry changes which rows this subscriber has in a way that no one event can say. */
  async see(entry: Entry, now: string): Promise<RowChange | "reset" | undefined> {
    if (entry.event === "reshaped") return entry.cursor === this.#replayableAfter ? "reset" : undefined;
    if (!isRowEntry(entry)) return this.#isAffectedBy(entry) ? "reset" : undefined;
    if (entry.cursor < this.#replayableAfter) return undefined;
    if (this.#steps.length > 0 && (await this.#movesOtherRows(entry, now))) return "reset";
    if (entry.collectionId !== this.#collection.id) return undefined;

    const { before, after, whole, judge } = sharedOf(this.#db, entry, this.#collection);
    const grant = this.#grant;
    if (this.#where === ALWAYS && grant.unrestricted) return this.#inLanguage(whole);
    for (const row of this.#steps.length > 0 ? [before, after] : []) {
      if (row) for (const filter of [this.#where, ...grant.conditions]) await judge.prepare(filter, row);
    }
    const [was, is] = [before, after].map((row) => {
      if (!row || !judge.holds(this.#where, row, now)) return undefined;
      if (grant.unrestricted) return row;
      const verdicts = grant.conditions.map((condition) => judge.holds(condition, row, now));
      return grant.project(row, verdicts);
    });
    if (!is) return was && { event: after ? "removed" : "deleted", data: { id: entry.rowId } };
    // Even an event with nothing new in it would tell that a hidden value has changed.
    if (was && before && after && !differ(was, is) && differ(before, after)) return undefined;
    return this.#inLanguage(is === after ? whole : { event: before ? "updated" : "created", data: is });
  }

  #inLanguage(change: RowChange): RowChange {
    if (change.event !== "created" && change.event !== "updated") return change;
    const data = inLanguage(change.data, this.#collection, this.#language);
    return data === change.data ? change : { event: change.event, data };
  }

  #isAffectedBy({ collectionId, data }: Extract<Entry, { event: "access" }>): boolean {
    const { admin, roleIds, caller } = this.#access;
    if (data.userId !== undefined) return data.userId === caller.user?.id;
    return roleIds.includes(data.roleId ?? "") && !(admin && collectionId !== null);
  }

  /** Whether a related row has changed its answer, which moves every row that points to it. */
  async #movesOtherRows(entry: Entry<RowEntry>, now: string): Promise<boolean> {
    if (entry.event !== "updated") return false;
    for (const { target, where } of this.#steps.filter((step) => step.target.id === entry.collectionId)) {
      const { before, after, judge } = sharedOf(this.#db, entry, target);
      if (!before || !after) continue;
      await judge.prepare(where, before);
      await judge.prepare(where, after);
      if (judge.holds(where, before, now) !== judge.holds(where, after, now)) return true;
    }
    return false;
  }
}
