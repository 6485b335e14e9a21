import { mkdirSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import BetterSqlite, { type Database as Connection } from "better-sqlite3";

/** A table to index, and its folded columns. A localized one holds a JSON map of texts. */
export interface SearchedTable {
  collectionId: string;
  table: string;
  columns: { name: string; localized: boolean }[];
  /** Changes whenever the rows did so all at once. */
  reshapedAt: number;
}

interface Progress {
  definition: string;
  /** Log entries up to here are in the index; `mark` tells that entry from another database's with the same cursor. */
  cursor: number;
  mark: string | null;
  /** While it is first being filled, the last id that is in it. */
  filledTo: string | null;
}

const BATCH = 1000;
/** With more than this, matches lie so close together that a scan soon has its page. */
const MAX_CANDIDATES = 8000;
const MAX_TRIGRAMS = 200;

const SCHEMA = `
  pragma journal_mode = wal; pragma synchronous = normal;
  create table if not exists progress (json text not null);
  create table if not exists docs (doc integer primary key autoincrement, id text not null unique);
  create virtual table if not exists texts using fts5 (text, content = '', contentless_delete = 1, tokenize = 'trigram case_sensitive 1');
  create virtual table if not exists trigrams using fts5vocab (texts, instance)`;

function removeIndexFile(file: string): void {
  for (const part of ["", "-wal", "-shm"]) rmSync(file + part, { force: true });
}

function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/**
 * A trigram index of one collection, in a file of its own that follows the change log, so that writes do not pay for
 * it. It only narrows a search: the rows that it names are still judged by the query.
 */
export class SearchIndex {
  readonly definition: string;
  readonly #source: Connection;
  readonly #index: Connection;
  readonly #table: SearchedTable;
  #progress: Progress;

  constructor(source: Connection, file: string, table: SearchedTable) {
    this.definition = JSON.stringify(table);
    this.#source = source;
    this.#table = table;
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    let index = new BetterSqlite(file);
    const stored = this.#storedProgress(index);
    if (!stored) {
      index.close();
      removeIndexFile(file);
      index = new BetterSqlite(file).exec(SCHEMA);
    }
    this.#index = index;
    const cursor = this.#logEnd();
    this.#progress = stored ?? { definition: this.definition, cursor, mark: this.#markOf(cursor), filledTo: "" };
  }

  /** False once the log no longer leads on from where the index stands: it was pruned, or is another database's. */
  get usable(): boolean {
    return this.#leadsOnFrom(this.#progress);
  }

  /** Indexes one batch, and says whether there is more. */
  advance(): boolean {
    const { filledTo, cursor } = this.#progress;
    const end = this.#logEnd();
    if (filledTo === null && cursor === end) return false;
    const next = { ...this.#progress };
    let ids: string[];
    if (filledTo === null) {
      next.cursor = Math.min(end, cursor + BATCH);
      next.mark = this.#markOf(next.cursor);
      ids = this.#changedIds(cursor, next.cursor);
    } else {
      const page = this.#source.prepare(
        `select id from "${this.#table.table}" where id > ? order by id limit ${BATCH}`,
      );
      ids = page.pluck().all(filledTo) as string[];
      next.filledTo = ids[BATCH - 1] ?? null;
    }
    this.#index.transaction(() => {
      this.#reindex(ids);
      this.#index.exec("delete from progress").prepare("insert into progress values (?)").run(JSON.stringify(next));
    })();
    this.#progress = next;
    return true;
  }

  /** Ids among which are all the rows that hold every folded word, or undefined if the index cannot say so usefully. */
  candidates(words: readonly string[]): string[] | undefined {
    const { filledTo, cursor } = this.#progress;
    const end = this.#logEnd();
    if (filledTo !== null || end - cursor > MAX_CANDIDATES) return undefined;
    const changed = this.#changedIds(cursor, end);
    const terms = words.flatMap((word) => this.#termFor(word) ?? []);
    if (terms.length === 0) return undefined;
    if (terms.includes("()")) return changed;
    const search = `select id from (select rowid from texts where texts match ? limit ${MAX_CANDIDATES + 1}) as hit
      join docs on doc = hit.rowid`;
    const found = this.#index.prepare(search).pluck().all(terms.join(" AND ")) as string[];
    return found.length > MAX_CANDIDATES ? undefined : [...found, ...changed];
  }

  close(): void {
    this.#index.close();
  }

  /** A word too short to have a trigram is found by the trigrams that begin with it. */
  #termFor(word: string): string | undefined {
    if (Array.from(word).length >= 3) return quoted(word);
    const next = this.#index.prepare("select term from trigrams where term >= ? order by term limit 1").pluck();
    const trigrams: string[] = [];
    for (
      let found = next.get(word);
      typeof found === "string" && found.startsWith(word);
      found = next.get(`${found}\u0001`)
    ) {
      if (trigrams.push(quoted(found)) > MAX_TRIGRAMS) return undefined;
    }
    return `(${trigrams.join(" OR ")})`;
  }

  #reindex(ids: readonly string[]): void {
    const { table, columns } = this.#table;
    const read = this.#source
      .prepare(`select ${columns.map(({ name }) => `"${name}"`).join()} from "${table}" where id = ?`)
      .raw();
    const forget = this.#index.prepare("delete from docs where id = ? returning doc").pluck();
    const erase = this.#index.prepare("delete from texts where rowid = ?");
    const name = this.#index.prepare("insert into docs (id) values (?)");
    const add = this.#index.prepare("insert into texts (rowid, text) values (?, ?)");
    for (const id of ids) {
      const former = forget.get(id);
      if (former !== undefined) erase.run(former);
      const values = read.get(id) as (string | null)[] | undefined;
      const texts = values?.flatMap((text, at) =>
        text && columns[at]?.localized ? Object.values<string>(JSON.parse(text)) : (text ?? []),
      );
      // The spaces at the end make the last two characters each begin a trigram.
      if (texts) add.run(name.run(id).lastInsertRowid, `${texts.join(" ")}  `);
    }
  }

  #changedIds(after: number, upTo: number): string[] {
    const changed = `select distinct "rowId" from dragoman_changes
      where cursor > ? and cursor <= ? and +"collectionId" = ? and "rowId" is not null`;
    return this.#source.prepare(changed).pluck().all(after, upTo, this.#table.collectionId) as string[];
  }

  #logEnd(): number {
    return this.#source.prepare("select cursor from dragoman_state").pluck().get() as number;
  }

  #markOf(cursor: number): string | null {
    return (
      (this.#source.prepare('select "at" from dragoman_changes where cursor = ?').pluck().get(cursor) as
        string | undefined) ?? null
    );
  }

  #leadsOnFrom({ cursor, mark }: Progress): boolean {
    const present = this.#markOf(cursor);
    if (present !== null) return present === mark;
    return cursor === this.#logEnd() || this.#markOf(cursor + 1) !== null;
  }

  #storedProgress(index: Connection): Progress | undefined {
    try {
      const stored = JSON.parse(index.prepare("select json from progress").pluck().get() as string) as Progress;
      index.exec(SCHEMA);
      return stored.definition === this.definition && this.#leadsOnFrom(stored) ? stored : undefined;
    } catch {
      // New or damaged: either way it is made afresh.
      return undefined;
    }
  }
}
