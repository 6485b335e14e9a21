import { sql } from "kysely";
import pg from "pg";
import { CHANNEL, type Connect } from "../../bus/transport.ts";
import type { Db } from "../dialect.ts";
import { connectionOptions } from "./connect.ts";

const RECONNECT_MS = 1000;
/** A notification holds under 8,000 bytes, and a character takes at most four. */
const PIECE = /[^]{1,1900}/gu;

/** LISTEN needs a connection of its own, which a transaction pooler cannot give; Redis is for that case. */
export function postgresTransport(url: string, { kysely }: Db): Connect {
  return async (events) => {
    let client: pg.Client | undefined;
    let retry: NodeJS.Timeout | undefined;
    let closed = false;

    async function listen(warned: boolean): Promise<void> {
      const current = (client = new pg.Client(connectionOptions(url)));
      let listening = false;
      let pieces = "";
      function lost(error: unknown): void {
        if (closed || client !== current) return;
        client = undefined;
        current.end().catch(() => {});
        if (listening || !warned) events.warn(error);
        retry = setTimeout(() => void listen(true), RECONNECT_MS);
      }
      current.on("error", lost).on("notification", ({ payload = "" }) => {
        const [, last, text = ""] = /^\d+([.,])([^]*)$/.exec(payload) ?? [];
        pieces += text;
        if (last !== ".") return;
        events.receive(pieces);
        pieces = "";
      });
      try {
        await current.connect();
        await current.query(`listen ${CHANNEL}`);
        listening = true;
      } catch (error) {
        lost(error);
      }
    }

    await listen(false);
    return {
      // One statement's notifications arrive together and in order. They are numbered because equal ones are merged.
      async send(message) {
        const pieces = (message.match(PIECE) ?? []).map(
          (text, at, all) => `${at}${at === all.length - 1 ? "." : ","}${text}`,
        );
        await sql`select pg_notify(${CHANNEL}, piece) from unnest(${pieces}::text[]) as piece`.execute(kysely);
      },
      async close() {
        closed = true;
        clearTimeout(retry);
        await client?.end().catch(() => {});
      },
    };
  };
}
