import { workerData } from "node:worker_threads";
import BetterSqlite from "better-sqlite3";
import { answerRequests } from "./helper-thread.ts";
import { PreparedConnection, type Query } from "./prepared-connection.ts";

const connection = new PreparedConnection(new BetterSqlite(workerData as string, { readonly: true }));

answerRequests((query: Query) => connection.select(query));
