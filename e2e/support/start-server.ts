import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

const ROOT = join(import.meta.dirname, "../..");
const ENTRY = "bin/dragoman.js";

export interface Credentials {
  email: string;
  password: string;
}

export interface TestServer {
  url: string;
  /** Printed only while there is no account. */
  setupLink: () => Promise<string>;
  /** Stops the process, runs `meanwhile`, and starts it again on the same port and data. */
  restart: (meanwhile: () => Promise<void>) => Promise<void>;
  /** Stops the process and removes its data. */
  dispose: () => Promise<void>;
}

function launch(settings: Record<string, string>) {
  // A developer's own settings must not point a test at a real database.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(?:DRAGOMAN_|DATABASE_URL|REDIS_URL)/.test(name));
  const child = spawn(process.execPath, [ENTRY, "serve"], {
    cwd: ROOT,
    env: { ...Object.fromEntries(inherited), ...settings },
  });
  const exited = once(child, "close");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += String(chunk)));

  return {
    async printed(pattern: RegExp): Promise<string> {
      for (;;) {
        const found = pattern.exec(output)?.[1];
        if (found) return found;
        const hasExited = await Promise.race([once(child.stdout, "data").then(() => false), exited.then(() => true)]);
        if (hasExited) throw new Error(`The server exited without printing ${pattern}:\n${output}`);
      }
    },
    async stop(): Promise<void> {
      child.kill();
      await exited;
    },
  };
}

/** A real server on a free loopback port, with an empty workspace of its own. */
export async function startServer(admin?: Credentials): Promise<TestServer> {
  const dataDir = await mkdtemp(join(tmpdir(), "dragoman-e2e-"));
  const settings = {
    DRAGOMAN_DATA_DIR: dataDir,
    // For the receivers that tests of webhooks and flows start.
    DRAGOMAN_OUTBOUND_ALLOW: "127.0.0.1",
    ...(admin && { DRAGOMAN_ADMIN_EMAIL: admin.email, DRAGOMAN_ADMIN_PASSWORD: admin.password }),
  };
  const listening = /is listening on (\S+)\s/;
  let running = launch({ ...settings, PORT: "0" });
  const { origin, port } = new URL(await running.printed(listening));

  return {
    url: origin,
    setupLink: () => running.printed(/(http\S+\/setup\?token=\S+)\s/),
    async restart(meanwhile) {
      await running.stop();
      await meanwhile();
      running = launch({ ...settings, PORT: port });
      await running.printed(listening);
    },
    async dispose() {
      await running.stop();
      await rm(dataDir, { recursive: true, force: true });
    },
  };
}
