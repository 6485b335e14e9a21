import { createWriteStream } from "node:fs";
import { rename } from "node:fs/promises";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { formatOf } from "../../domain/sheets/format-of.ts";
import { Access } from "../../server/access/access.ts";
import { SYSTEM } from "../../server/access/caller.ts";
import { inScratchFolder } from "../../server/backup/scratch-folder.ts";
import { withCore } from "../../server/core.ts";
import { exportFile } from "../../server/files/export/export-file.ts";
import { Items } from "../../server/items/items.ts";
import { codeOf } from "../../server/operator-error.ts";
import type { Invocation } from "../command.ts";
import { routeParameters } from "./route-parameters.ts";

export function run({ config, operands: [slug = "", file = "-"], flags }: Invocation): Promise<void> {
  return withCore(config, async (core) => {
    const items = new Items(core, Access.of(await core.store.current(), SYSTEM));
    const exported = await exportFile(items, slug, { format: formatOf(file) ?? "csv", ...routeParameters(flags) });
    if (file === "-") {
      // A reader such as `head` may stop early.
      return pipeline(exported.content(), process.stdout).catch((error: unknown) => {
        if (codeOf(error) !== "EPIPE") throw error;
      });
    }
    await inScratchFolder(dirname(file), async (folder) => {
      await pipeline(exported.content(), createWriteStream(join(folder, "export")));
      await rename(join(folder, "export"), file);
    });
    console.log(`Wrote ${file}`);
  });
}
