import { z } from "zod";
import { isRecord } from "../../domain/collection.ts";
import { Failure } from "../../domain/errors/failure.ts";
import { BUILT_IN_NAMES, findClash } from "../collections/graphql-names.ts";
import { inEnglish } from "../errors/english.ts";
import { parseInput } from "../errors/parse-input.ts";
import { messageOf, OperatorError } from "../operator-error.ts";
import type { Extension } from "./api.ts";
import { importModule } from "./import-module.ts";
import { type LoadedExtension, prepareExtension } from "./prepare-extension.ts";

const aFunction = z.custom((value) => typeof value === "function").optional();

// A misspelt `allow` must stop the server rather than leave a field unguarded.
const fieldRules = z.strictObject({
  allow: z.union([z.enum(["anyone", "signed-in"]), z.array(z.string())]).optional(),
  otherwise: z.enum(["error", "null"]).optional(),
  cost: z.number().min(0).optional(),
  listSize: z.union([z.number().min(0), z.string()]).optional(),
});

const configShape = z.strictObject({
  extensions: z
    .array(
      z.strictObject({
        name: z.string().min(1),
        shared: aFunction,
        perRequest: aFunction,
        typeDefs: z.string().optional(),
        resolvers: z.record(z.string(), z.unknown()).optional(),
        schema: z.unknown().optional(),
        fields: z.record(z.string(), fieldRules).optional(),
      }),
    )
    .default([]),
});

async function importConfig(file: string): Promise<readonly Extension[]> {
  // Asked for its `default`, a module without one would answer with itself.
  const config = Object.entries(await importModule(file)).find(([name]) => name === "default")?.[1];
  if (!isRecord(config)) throw new Error("it must end with `export default defineConfig({ ... })`");
  return parseInput(configShape, config).extensions as Extension[];
}

function oneLine(error: unknown): string {
  const message = error instanceof Failure ? inEnglish(error.details) : messageOf(error);
  return message
    .replace(/\s*\n\s*/g, " ")
    .trim()
    .replace(/\.$/, "");
}

export async function readConfigFile(file: string): Promise<LoadedExtension[]> {
  const extensions = await importConfig(file).catch((error: unknown) => {
    throw new OperatorError(`Cannot load ${file}: ${oneLine(error)}.`);
  });
  const loaded: LoadedExtension[] = [];
  for (const extension of extensions) {
    try {
      const prepared = prepareExtension(extension);
      for (const { name, names } of [{ name: "Dragoman", names: BUILT_IN_NAMES }, ...loaded]) {
        const clash = findClash(prepared.names, names);
        if (clash) throw new Error(`the GraphQL name "${clash}" is already used by ${name}`);
      }
      loaded.push(prepared);
    } catch (error) {
      throw new OperatorError(`Cannot load the extension "${extension.name}" in ${file}: ${oneLine(error)}.`);
    }
  }
  return loaded;
}
