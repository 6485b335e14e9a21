import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readConfig, SETTINGS } from "./config.ts";
import { PACKAGE_FOLDER } from "./package-files.ts";

test("a flag wins over its variable, and an empty variable is unset", () => {
  const config = readConfig({ PORT: "1", DRAGOMAN_HOST: "", DRAGOMAN_FEED_RETENTION: "90m" }, { port: "2" });
  expect(config).toMatchObject({ port: 2, host: "127.0.0.1", feedRetention: 5_400_000, databaseUrl: undefined });
});

test("a bad value is refused by name, without repeating a password", () => {
  expect(() => readConfig({}, { "public-url": "https://example.com/admin" })).toThrow(
    /^--public-url must be an address without a path/,
  );
  expect(() => readConfig({ DATABASE_URL: "mysql://user:secret@db/data" })).toThrow(
    /^DATABASE_URL must be .*postgresql:\/\/\.$/,
  );
});

test("the manual lists every setting with its default", () => {
  const manual = readFileSync(join(PACKAGE_FOLDER, "docs/operations.md"), "utf8");
  for (const { env, fallback } of Object.values(SETTINGS))
    expect(manual).toContain(`| \`${env}\` | ${fallback ? `${fallback} ` : ""}|`);
});
