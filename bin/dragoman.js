#!/usr/bin/env node
// Runs on any Node since 20. The server needs 24, so an older Node hands over to the one in the `node` package.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const NEEDED_MAJOR = 24;
const entry = new URL("../dist/server/main.js", import.meta.url);

function fail(message) {
  console.error(`dragoman: ${message}`);
  process.exit(1);
}

function bundledNode() {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve("node/package.json"));
    return ["node", "node.exe"].map((name) => join(folder, "bin", name)).find(existsSync);
  } catch {
    return undefined;
  }
}

if (!existsSync(entry)) fail("The server is not built. Run: npm run build");

if (parseInt(process.versions.node) >= NEEDED_MAJOR) {
  await import(entry.href);
} else {
  const node = bundledNode();
  if (!node)
    fail(
      `This is Node ${process.versions.node}. Install Node ${NEEDED_MAJOR}, or let npm run the install script of the "node" package.`,
    );
  // The channel carries nothing. Its closing tells the server that we were killed, so that it does not outlive us.
  const child = spawn(node, [fileURLToPath(entry), ...process.argv.slice(2)], {
    stdio: ["inherit", "inherit", "inherit", "ipc"],
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => child.kill(signal));
  child.on("error", (error) => fail(`Cannot start ${node}: ${error.message}`));
  child.on("exit", (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
}
