// npm run build && node bench/import.ts [rows ...]; see docs/performance.md.
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { setTimeout as pause } from "node:timers/promises";
import { keyFor } from "./products/dragoman.ts";
import { report } from "./report.ts";
import { launch, type ServerProcess } from "./server-process.ts";

const ADMIN = { email: "admin@example.com", password: "a password for the bench" };
const MEMORY_TARGET_MIB = 300;

function* csv(rows: number): Generator<Buffer> {
  yield Buffer.from("id,name,city,visits,price,active,joined\n");
  for (let from = 0; from < rows; from += 1000) {
    const lines = Array.from({ length: Math.min(1000, rows - from) }, (_, at) => {
      const n = from + at;
      const day = new Date(n * 1_000_000).toISOString().slice(0, 10);
      return `r${String(n).padStart(8, "0")},Customer ${n},"Zürich, ZH",${n % 977},${(n % 9973) / 100},${n % 3 === 0},${day}\n`;
    });
    yield Buffer.from(lines.join(""));
  }
}

/** Samples the server's memory and asks it for its health until `work` ends. Gives the seconds that it took. */
async function watch(name: string, server: ServerProcess, url: string, work: Promise<void>): Promise<number> {
  const started = performance.now();
  const ended = work.then(() => performance.now());
  const waits: number[] = [];
  let peak = 0;
  do {
    const asked = performance.now();
    await (await fetch(`${url}/api/health`)).text();
    waits.push(performance.now() - asked);
    peak = Math.max(peak, server.residentMiB());
  } while (!(await Promise.race([ended, pause(250)])));
  waits.sort((a, b) => a - b);
  const seconds = ((await ended) - started) / 1000;
  report(`${name}: time`, "s", [seconds]);
  report(`${name}: peak memory`, "MiB", [peak], { atMost: MEMORY_TARGET_MIB });
  report(`${name}: median answer meanwhile`, "ms", [waits[waits.length >> 1]]);
  report(`${name}: slowest answer meanwhile`, "ms", [waits.at(-1)]);
  return seconds;
}

/** On a fresh server, so that one size's memory does not count towards the next. Gives the seconds for each row. */
async function measure(rows: number): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const PORT = String((probe.address() as AddressInfo).port);
  await once(probe.close(), "close");
  const url = `http://127.0.0.1:${PORT}`;
  const folder = mkdtempSync(join(tmpdir(), "dragoman-bench-"));
  const admin = { DRAGOMAN_ADMIN_EMAIL: ADMIN.email, DRAGOMAN_ADMIN_PASSWORD: ADMIN.password };
  const env = { PORT, DRAGOMAN_DATA_DIR: folder, DATABASE_URL: "", ...admin };
  const server = await launch(`"${process.execPath}" bin/dragoman.js serve`, `${url}/api/health`, env);
  try {
    // With progress lines, a long import never looks idle to the client.
    const headers = { authorization: `Bearer ${await keyFor(url, ADMIN)}`, accept: "application/x-ndjson" };
    async function importRows(): Promise<void> {
      const request = { method: "POST", headers, body: Readable.toWeb(Readable.from(csv(rows))), duplex: "half" };
      const answer = await (await fetch(`${url}/api/import/customers?create=true`, request as RequestInit)).text();
      const last = answer.trim().split("\n").at(-1) ?? "";
      if (JSON.parse(last).data?.created !== rows) throw new Error(`The import failed: ${last}`);
    }
    async function exportRows(): Promise<void> {
      let lines = 0;
      const { body } = await fetch(`${url}/api/export/customers`, { headers });
      for await (const text of body?.pipeThrough(new TextDecoderStream()) ?? []) lines += text.split("\n").length - 1;
      if (lines !== rows + 1) throw new Error(`The export has ${lines} lines.`);
    }
    const seconds = await watch(`import ${rows} rows`, server, url, importRows());
    await watch(`export ${rows} rows`, server, url, exportRows());
    return seconds / rows;
  } finally {
    await server.stop();
    rmSync(folder, { recursive: true });
  }
}

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100_000, 1_000_000];
const perRow: number[] = [];
for (const rows of sizes) perRow.push(await measure(rows));
report("time for each row, largest against smallest", "×", [(perRow.at(-1) ?? NaN) / (perRow[0] ?? NaN)], {
  atMost: 1.5,
});
