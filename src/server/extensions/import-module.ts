import { createRequire } from "node:module";
import { dirname } from "node:path";
import * as graphql from "graphql";
import { createJiti, type TransformOptions } from "jiti";
import * as api from "./api.ts";

const require = createRequire(import.meta.url);

/** Node cannot run decorators, and jiti fails on a decorated class field, which is how TypeGraphQL is written. */
function lowerDecorators({ source, filename = "", ts }: TransformOptions): string {
  if (!ts || !/^\s*@\w/m.test(source)) return source;
  const { transformSync } = require("oxc-transform") as typeof import("oxc-transform");
  const { code, errors } = transformSync(filename, source, {
    decorator: { legacy: true, emitDecoratorMetadata: true },
  });
  if (errors[0]) throw new Error(`${errors[0].message} in ${filename}`);
  return code;
}

/** Imports a user's TypeScript or JavaScript. It gets our own `dragoman` and `graphql`, wherever we are installed. */
export function importModule(file: string): Promise<{ default?: unknown }> {
  const compiler = createJiti(file, { fsCache: false });
  const jiti = createJiti(file, {
    virtualModules: { dragoman: api, graphql },
    alias: { "@oxc-project/runtime": `${dirname(require.resolve("@oxc-project/runtime/package.json"))}/src` },
    transform: (options) => ({ code: compiler.transform({ ...options, source: lowerDecorators(options) }) }),
    fsCache: false,
  });
  return jiti.import(file);
}
