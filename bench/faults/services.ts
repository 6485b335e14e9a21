import { execFile, execFileSync } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, globSync, mkdirSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { Daemon } from "./daemon.ts";

export type Service = Daemon & { url: string };

/** Debian keeps PostgreSQL's programs off the PATH. */
export function findProgram(name: string): string | undefined {
  const folders = [...(process.env.PATH ?? "").split(delimiter), ...globSync("/usr/lib/postgresql/*/bin")];
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

function program(name: string): string {
  const found = findProgram(name);
  if (!found) throw new Error(`${name} is not installed.`);
  return found;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** PostgreSQL refuses to run as root. */
function unprivileged(): { uid: number; gid: number } | undefined {
  const idOf = (flag: string): number => Number(execFileSync("id", [flag, "nobody"]));
  return process.getuid?.() === 0 ? { uid: idOf("-u"), gid: idOf("-g") } : undefined;
}

/** A PostgreSQL of the run's own, kept in `folder`. SIGINT is its fast shutdown, and SIGQUIT a crash. */
export async function startPostgres(folder: string): Promise<Service> {
  const data = join(folder, "postgres");
  const user = unprivileged();
  mkdirSync(data);
  if (user) chownSync(data, user.uid, user.gid);
  const options = { ...user, cwd: data, env: { LC_ALL: "C" } };
  await promisify(execFile)(program("initdb"), ["-U", "postgres", "-A", "trust", "-E", "UTF8", "-N", data], options);
  const port = await freePort();
  const daemon = new Daemon(
    [program("postgres"), "-D", data, "-h", "127.0.0.1", "-p", String(port), "-k", ""],
    /ready to accept connections/,
    { ...options, killSignal: "SIGQUIT" },
  );
  await daemon.start();
  return Object.assign(daemon, { url: `postgres://postgres@127.0.0.1:${port}/postgres` });
}

export async function startRedis(folder: string): Promise<Service> {
  const port = await freePort();
  const daemon = new Daemon(
    [program("redis-server"), "--bind", "127.0.0.1", "--port", String(port), "--save", "", "--dir", folder],
    /Ready to accept connections/,
  );
  await daemon.start();
  return Object.assign(daemon, { url: `redis://127.0.0.1:${port}` });
}
