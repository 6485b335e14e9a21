import { execFileSync, spawnSync } from "node:child_process";
import { statfsSync } from "node:fs";
import type { Daemon } from "./daemon.ts";
import { until } from "./until.ts";

export interface Disk extends Disposable {
  kind: "tmpfs" | "file-size limit";
  fill(server: Daemon): Promise<void>;
  free(server: Daemon): void;
}

const ROOMY = "size=1g";

/** A file system of its own at `folder`, which fills by shrinking to what it holds. Undefined without the right to mount. */
export function mountDisk(folder: string): Disk | undefined {
  const mount = (...args: string[]): boolean => spawnSync("mount", [...args, folder]).status === 0;
  if (!mount("-t", "tmpfs", "-o", ROOMY, "tmpfs")) return undefined;
  const unmount = (): void => void spawnSync("umount", ["--lazy", folder]);
  process.on("exit", unmount);
  return {
    kind: "tmpfs",
    fill: () =>
      until("the disk to shrink", () => {
        const { blocks, bfree, bsize } = statfsSync(folder);
        return mount("-o", `remount,size=${(blocks - bfree + 16) * bsize}`);
      }),
    free: () => void mount("-o", `remount,${ROOMY}`),
    [Symbol.dispose]() {
      process.off("exit", unmount);
      unmount();
    },
  };
}

/** Needs no privilege. Writes fail with EFBIG where a full disk gives ENOSPC, and only this one process is affected. */
export function limitedFiles(): Disk {
  const limit = ({ pid }: Daemon, bytes: string): void =>
    void execFileSync("prlimit", [`--pid=${pid}`, `--fsize=${bytes}:`]);
  return {
    kind: "file-size limit",
    fill: async (server) => limit(server, "65536"),
    free: (server) => limit(server, "unlimited"),
    [Symbol.dispose]() {},
  };
}
