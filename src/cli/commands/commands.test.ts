import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import BetterSqlite from "better-sqlite3";
import { buildSchema } from "graphql";
import { describe, expect, onTestFinished, test } from "vitest";
import { packageVersion } from "../../server/package-files.ts";
import { runDragoman, startServerProcess } from "../../server/testing/server-process.ts";
import { createTestDatabase, ON_POSTGRES } from "../../server/testing/test-database.ts";
import { ADMIN_EMAIL, ownServer, PASSWORD, useServer } from "../../server/testing/test-server.ts";

const server = useServer();

async function emptyDatabase(postgres?: boolean) {
  const database = await createTestDatabase(postgres);
  onTestFinished(() => database.remove());
  return database;
}

async function failsWith(args, env, line) {
  const { code, stderr } = await runDragoman(args, env);
  expect(stderr).toMatch(line);
  expect([code > 0, stderr.trimEnd().split("\n").length]).toEqual([true, 1]);
}

describe("serve", () => {
  test("prints the set-up link, and stops cleanly on a signal", async () => {
    const { env, dataDir } = await emptyDatabase();
    const running = await startServerProcess(env);
    expect(running.output.stdout).toContain(`${running.url}/setup?token=`);
    expect(await running.kill("SIGTERM")).toMatchObject({ code: 0, stderr: "" });
    expect(readdirSync(dataDir)).toEqual(ON_POSTGRES ? [] : ["dragoman.sqlite"]);
  });

  test.skipIf(ON_POSTGRES)("has help and a version, and one clear line for each mistake", async () => {
    const { env, dataDir } = await emptyDatabase();
    expect((await runDragoman(["--version"])).stdout).toBe(`${packageVersion()}\n`);
    expect((await runDragoman(["--help"])).stdout).toMatch(/backup <file>[^]*--data-dir +DRAGOMAN_DATA_DIR/);
    const { port } = new URL(server.running.url);
    writeFileSync(join(dataDir, "file"), "");
    await failsWith(["serve", "--port", port], env, `Port ${port} on 127.0.0.1 is already in use`);
    await failsWith(["serve", "--data-dir", join(dataDir, "file", "data")], env, "Cannot write to the data folder");
    await failsWith(["serve"], { ...env, PORT: "http" }, 'PORT must be a whole number from 0 to 65535, not "http"');
    await failsWith(
      ["serve"],
      { ...env, DRAGOMAN_ADMIN_EMAIL: ADMIN_EMAIL },
      "DRAGOMAN_ADMIN_PASSWORD: A value is required",
    );
    await failsWith(["serve", "--prot", "1"], env, "Unknown option '--prot'. See dragoman --help.");
    await failsWith(["start"], env, 'There is no command "start"');
    await failsWith(["schema", "--data-dir", join(dataDir, "typo")], env, "There is no workspace at");
    expect(existsSync(join(dataDir, "typo"))).toBe(false);
  });
});

test("schema writes what a code generator reads", async () => {
  const { graphql } = await server.collection({ title: "text" });
  const file = join(server.database.dataDir, "schema.graphql");
  await runDragoman(["schema", file], server.env);
  expect(Object.keys(buildSchema(readFileSync(file, "utf8")).getType(graphql.input).getFields())).toEqual([
    "id",
    "title",
  ]);
});

test("reset-password lets a locked-out user in, and the running server honours it at once", async () => {
  const member = await server.member();
  await member.get("/api/account");
  await runDragoman(["reset-password", member.email, "--password-stdin"], server.env, { input: "from the terminal\n" });
  expect(await member.refusal("GET", "/api/account")).toBe("401 UNAUTHENTICATED sign_in_required");
  await server.anonymous.signIn(member.email, "from the terminal");

  await server.admin.patch(`/api/users/${member.id}`, { disabled: true });
  const { stdout } = await runDragoman(["reset-password", member.email.toUpperCase()], server.env);
  await server.anonymous.post(`/api/invites/${/token=(\S+)/.exec(stdout)[1]}`, { password: PASSWORD });
  await server.anonymous.signIn(member.email, PASSWORD);
  await failsWith(["reset-password", "nobody@example.com"], server.env, "No user has the address nobody@example.com");
});

describe("backup and restore", () => {
  const TARGETS = process.env.TEST_DATABASE_URL ? ["SQLite", "PostgreSQL"] : ["SQLite"];

  test.each(TARGETS)("a backup taken while serving opens whole on %s", async (target) => {
    const source = await ownServer();
    await source.admin.post("/api/sample-data");
    const fields = {
      name: { type: "text", localized: true },
      at: "timestamp",
      extra: "json",
      code: { type: "text", unique: true },
    };
    const { items } = await source.collection(
      { ...fields, country: { type: "relation", to: "countries" } },
      { ownerScoped: true },
    );
    const member = await source.member(
      await source.role({ collection: "countries", action: "read", fields: ["name"] }),
    );
    const key = await source.key({}, member);
    await member.post(items, {
      id: "a",
      name: { en: "Tea", tr: "Çay" },
      at: "2024-05-01T09:30:00.123Z",
      extra: { b: 1, a: [] },
      code: "x",
      country: "TR",
    });
    await member.post(`${items}/a/comments`, { body: "Noted" });
    for (let page = 0; page < 3; page++)
      await source.admin.post(
        items,
        Array.from({ length: 700 }, () => ({})),
      );
    const PATHS = [
      "/api/collections",
      "/api/users",
      "/api/permissions",
      "/api/items/countries?limit=1000",
      `${items}?q=tea&locale=*`,
    ];
    const readAll = async (admin) => {
      const paths = [
        ...PATHS,
        `${items}?offset=2050&meta=total_count`,
        `${items}/a/history`,
        `${items}/a/comments`,
        "/api/activity",
      ];
      return Promise.all(paths.map(async (path) => (await admin.send("GET", path)).text));
    };
    const before = await readAll(source.admin);

    const file = join(source.database.dataDir, "backup.sqlite");
    expect(await runDragoman(["backup", file], source.env)).toMatchObject({ code: 0, stderr: "" });
    expect(statSync(file).mode & 0o077).toBe(0);
    await source.admin.post(items, { id: "too late" });
    const { env } = await emptyDatabase(target === "PostgreSQL");
    expect(await runDragoman(["restore", file], env)).toMatchObject({ code: 0, stderr: "" });
    await failsWith(["restore", file], env, "already holds a workspace");

    const restored = await source.startNode({ DATABASE_URL: "", ...env });
    onTestFinished(() => restored.close());
    const admin = source.admin.at(restored.url);
    expect(await readAll(admin)).toEqual(before);
    expect(await key.at(restored.url).get(items, { fields: "country.name" })).toEqual([
      { country: { name: "Türkiye" } },
    ]);
    expect(await admin.refusal("POST", items, { code: "x" })).toBe("409 CONFLICT code:not_unique");
    await source.anonymous.at(restored.url).signIn(member.email, PASSWORD);
  });

  test.skipIf(ON_POSTGRES)("a restore refuses what it cannot use, and keeps what it replaces", async () => {
    const own = await ownServer();
    const [good, newer, junk] = ["good", "newer", "junk"].map((name) => join(own.database.dataDir, name));
    for (const file of [good, newer]) await runDragoman(["backup", file], own.env);
    new BetterSqlite(newer).exec("insert into dragoman_migrations values (999, '')").close();
    writeFileSync(junk, "This is no database, though it is long enough to be taken for one.".repeat(20));
    const { definition } = await own.collection({});

    await failsWith(["backup", good], own.env, "already exists");
    await failsWith(["restore", junk, "--replace"], own.env, "file is not a database");
    await failsWith(["restore", newer, "--replace"], own.env, "written by a newer release");
    await failsWith(["restore", good, "--replace"], own.env, "is in use. Stop the server first");
    await own.admin.get(definition);
    await own.running.close();
    const { stdout } = await runDragoman(["restore", good, "--replace"], own.env);
    await own.restart();
    expect(await own.admin.get("/api/collections")).toEqual([]);
    const aside = new BetterSqlite(/is now (.+)/.exec(stdout)[1]);
    expect(aside.prepare("select slug from dragoman_collections").all()).toHaveLength(1);
    aside.close();
  });
});
