// The admin with hot reload on PORT, and behind it the server, which restarts when its sources change.
import { spawn } from "node:child_process";
import { createServer } from "vite";

const port = Number(process.env.PORT ?? 4400);
const apiPort = (process.env.DRAGOMAN_API_PORT ??= String(port + 1));

const admin = await createServer({ server: { host: "127.0.0.1", port, strictPort: true } });
await admin.listen();
console.log(`The admin, with hot reload, is at http://127.0.0.1:${port}`);

const server = spawn(process.execPath, ["--watch", "--watch-preserve-output", "src/cli/main.ts", "serve"], {
  stdio: "inherit",
  env: { ...process.env, NODE_ENV: "development", PORT: apiPort, DRAGOMAN_PUBLIC_URL: `http://127.0.0.1:${port}` },
});
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => server.kill(signal));
process.on("exit", () => server.kill());
server.on("exit", () => void admin.close());
