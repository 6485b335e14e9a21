import { writeFile } from "node:fs/promises";
import { printSchema } from "graphql";
import { withCore } from "../../server/core.ts";
import { buildSchema } from "../../server/graphql/build-schema.ts";
import type { Invocation } from "../command.ts";

export async function run({ config, operands: [file] }: Invocation): Promise<void> {
  const { collections } = await withCore(config, ({ store }) => store.current());
  const text = `${printSchema(buildSchema(collections))}\n`;
  if (file) await writeFile(file, text);
  else process.stdout.write(text);
}
