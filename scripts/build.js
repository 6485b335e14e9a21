// Builds the admin, GraphiQL and the server into dist/, each only if what it is made from has changed.
import { createHash } from "node:crypto";
import { existsSync, globSync, readFileSync, statSync, writeFileSync } from "node:fs";

const SHARED = ["package-lock.json", "tsconfig.json"];
const PARTS = {
  server: { configFile: "scripts/vite.server.config.ts", from: ["src/{cli,server,domain}/**"] },
  graphiql: { configFile: "scripts/vite.graphiql.config.ts", from: ["src/graphiql/**"] },
  client: {
    configFile: "vite.config.ts",
    from: [
      "src/{client,domain,i18n-tools}/**",
      "public/**",
      "index.html",
      "lingui.config.ts",
      "scripts/preload-screen.ts",
    ],
  },
};

function fingerprint(patterns) {
  const hash = createHash("sha1");
  const paths = globSync(patterns, { exclude: ["**/*.test.*", "**/testing/**"] }).sort();
  for (const path of paths) if (statSync(path).isFile()) hash.update(path).update(readFileSync(path));
  return hash.digest("hex");
}

// React's development build must not reach dist/ because a server is about to run in development.
process.env.NODE_ENV = "production";

const asked = process.argv.slice(2);
for (const [name, { configFile, from }] of Object.entries(PARTS)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  const stampFile = `dist/.${name}`;
  const stamp = fingerprint([...SHARED, configFile, ...from]);
  if (existsSync(`dist/${name}`) && existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp) continue;
  console.error(`Building dist/${name}`);
  await (await import("vite")).build({ configFile, logLevel: "warn" });
  writeFileSync(stampFile, stamp);
}
