import { writeFile } from "node:fs/promises";
import { printSchema } from "graphql";
import { withCore } from "../../server/core.ts";
import { loadExtensions } from "../../server/extensions/load-config.ts";
import { Schemas } from "../../server/graphql/schemas.ts";
import type { Invocation } from "../command.ts";

export async function run({ config, operands: [file] }: Invocation): Promise<void> {
  const { collections } = await withCore(config, ({ store }) => store.current());
  const text = `${printSchema(new Schemas(await loadExtensions(config.config)).of(collections))}\n`;
  if (file) await writeFile(file, text);
  else process.stdout.write(text);
}
