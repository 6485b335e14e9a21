import { backUp } from "../../server/backup/backup.ts";
import type { Invocation } from "../command.ts";

export async function run({ config, operands: [file = ""] }: Invocation): Promise<void> {
  await backUp(config, file);
  console.log(`Wrote ${file}`);
}
