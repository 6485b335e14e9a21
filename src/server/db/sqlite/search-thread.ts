import { workerData } from "node:worker_threads";
import BetterSqlite from "better-sqlite3";
import { answerRequests } from "./helper-thread.ts";
import { type SearchedTable, SearchIndex } from "./search-index.ts";

export interface SearchRequest {
  table: SearchedTable;
  file: string;
  /** Folded. Without them, the request is to index one more batch, and the reply says whether there is more. */
  words?: string[];
}

const source = new BetterSqlite(workerData as string, { readonly: true });
const indexes = new Map<string, SearchIndex>();

answerRequests(({ table, file, words }: SearchRequest) => {
  let index = indexes.get(file);
  if (index?.definition !== JSON.stringify(table) || !index.usable) {
    index?.close();
    indexes.delete(file);
    indexes.set(file, (index = new SearchIndex(source, file, table)));
  }
  return words ? index.candidates(words) : index.advance();
});
