import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { PACKAGE_FOLDER, packageVersion } from "../src/server/package-files.ts";
import { expectDocExamplesToWork, writeDocExamples } from "../src/server/testing/doc-examples.ts";
import { cleanEnv, startServerProcess } from "../src/server/testing/server-process.ts";
import { WITH_ADMIN } from "../src/server/testing/test-server.ts";

// A user's shell: the machine's own Node, and nothing of this checkout on the path.
const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes("node_modules"))
  .join(delimiter);
const env = Object.fromEntries(Object.entries(cleanEnv({ PATH })).filter(([name]) => !/^npm_|^NODE_ENV$/i.test(name)));

async function run(cwd, command, ...args) {
  return (await promisify(execFile)(command, args, { cwd, env })).stdout;
}

const SOURCES = {
  "a packed tarball": async (folder) => {
    await run(PACKAGE_FOLDER, "npm", "pack", "--pack-destination", folder);
    return join(
      folder,
      readdirSync(folder).find((name) => name.endsWith(".tgz")),
    );
  },
  "a git URL": async () =>
    `git+${pathToFileURL(PACKAGE_FOLDER).href}#${(await run(PACKAGE_FOLDER, "git", "rev-parse", "HEAD")).trim()}`,
};

test.each(Object.keys(SOURCES))(
  "installed from %s, it serves the admin and runs the examples of the docs",
  async (source) => {
    const cwd = mkdtempSync(join(tmpdir(), "dragoman-installed-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    writeFileSync(join(cwd, "package.json"), '{ "private": true, "type": "module" }');
    const { devDependencies } = JSON.parse(readFileSync(join(PACKAGE_FOLDER, "package.json"), "utf8"));
    const forExamples = ["type-graphql", "graphql-scalars", "reflect-metadata", "@types/node"].map(
      (name) => `${name}@${devDependencies[name]}`,
    );
    await run(cwd, "npm", "install", await SOURCES[source](cwd), ...forExamples);

    const command = join(cwd, "node_modules/.bin/dragoman");
    expect(await run(cwd, command, "--version")).toBe(`${packageVersion()}\n`);
    expect(await run(cwd, command, "--help")).toContain("Usage: dragoman");

    const options =
      "--noEmit --strict --skipLibCheck --experimentalDecorators --allowImportingTsExtensions --module nodenext --types node";
    await run(
      cwd,
      process.execPath,
      join(PACKAGE_FOLDER, "node_modules/typescript/bin/tsc"),
      ...options.split(" "),
      ...writeDocExamples(cwd),
    );

    const server = await startServerProcess({ PATH, ...WITH_ADMIN }, { cwd, command });
    const [script] = /(?<=src=")\/assets\/[^"]+\.js/.exec(await (await fetch(server.url)).text());
    expect((await fetch(server.url + script)).status).toBe(200);
    expect(await (await fetch(`${server.url}/api/graphql`, { headers: { accept: "text/html" } })).text()).toContain(
      "/graphiql/assets/",
    );
    await expectDocExamplesToWork(server);
    expect(await server.kill("SIGTERM")).toMatchObject({ code: 0, stderr: "" });
  },
  900_000,
);
