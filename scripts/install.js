// Installs the packages unless they are already those of the lock file. It runs before any of them exist, on the
// machine's own Node.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";

function modified(path) {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function npm(...args) {
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath, ...args], { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

// npm writes its record of node_modules last, and may rewrite the lock file a moment later.
if (modified("node_modules/.package-lock.json") + 5000 < modified("package-lock.json")) {
  // Of all the packages only `node` needs its install script. SQLite's would ask for a compiler and then use none.
  // On an older Node npm would warn of dozens of packages, all of which will run on the newer one.
  console.error("Installing packages");
  npm("ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error");
  npm("rebuild", "node", "--loglevel=error");
}
