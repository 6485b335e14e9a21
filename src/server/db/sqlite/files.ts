import BetterSqlite from "better-sqlite3";
import { codeOf, messageOf, OperatorError } from "../../operator-error.ts";

/** Writes a compact copy as of one moment, without stopping writers. The source is only read. */
export function snapshotFile(source: string, destination: string): void {
  let connection: BetterSqlite.Database | undefined;
  try {
    connection = new BetterSqlite(source, { readonly: true, fileMustExist: true });
    connection.prepare("vacuum into ?").run(destination);
  } catch (error) {
    throw new OperatorError(`Cannot copy ${source}: ${messageOf(error)}.`);
  } finally {
    connection?.close();
  }
}

/** Folds the write-ahead log into the file, so that the file alone is the database. Only its sole user can. */
export function settleFile(file: string): void {
  const connection = new BetterSqlite(file, { fileMustExist: true, timeout: 0 });
  try {
    connection.pragma("journal_mode = delete");
  } catch (error) {
    if (codeOf(error) === "SQLITE_BUSY") throw new OperatorError(`${file} is in use. Stop the server first.`);
    // A damaged file is what a restore is for; it is set aside as it is.
    if (!/^SQLITE_(NOTADB|CORRUPT)/.test(codeOf(error))) throw error;
  } finally {
    connection.close();
  }
}
