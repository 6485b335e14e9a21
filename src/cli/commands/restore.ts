import { restore } from "../../server/backup/restore.ts";
import type { Invocation } from "../command.ts";

export async function run({ config, flags, operands: [file = ""] }: Invocation): Promise<void> {
  const aside = await restore(config, file, flags.replace === true);
  console.log(`Restored ${file}${aside ? `. The former database is now ${aside}` : ""}`);
}
