import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";

/** The server's tests run once on each database; see vitest.config.ts. */
export const ON_POSTGRES = process.env.TEST_DIALECT === "postgres";

async function onServer(statement: string) {
  const client = new pg.Client(process.env.TEST_DATABASE_URL);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** An empty database, as the settings that lead to it. */
export async function createTestDatabase(postgres = ON_POSTGRES) {
  const dataDir = mkdtempSync(join(tmpdir(), "dragoman-test-"));
  const env: Record<string, string> = { DRAGOMAN_DATA_DIR: dataDir };
  const name = `dragoman_test_${randomBytes(6).toString("hex")}`;
  if (postgres) {
    await onServer(`create database ${name}`);
    env.DATABASE_URL = Object.assign(new URL(process.env.TEST_DATABASE_URL!), { pathname: `/${name}` }).href;
  }
  return {
    env,
    dataDir,
    async remove() {
      rmSync(dataDir, { recursive: true, force: true });
      if (postgres) await onServer(`drop database ${name} with (force)`);
    },
  };
}
