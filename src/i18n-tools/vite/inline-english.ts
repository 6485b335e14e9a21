import { types } from "@babel/core";
import type { Rolldown } from "vite";
import type { Project } from "../project.ts";
import { isDescriptor, propertyOf, runMacros, textOf } from "../source/run-macros.ts";
import { toSourceMessage } from "../source/scan-source.ts";
import { compileMessage } from "./compile-message.ts";

export type UsedMessage = ReturnType<typeof toSourceMessage>;

/** Expands a module's macros, and compiles each message's English into the descriptor that they leave. */
export async function inlineEnglish(
  project: Project,
  file: string,
  code: string,
): Promise<{ code: string; map: Rolldown.SourceMapInput; messages: UsedMessage[] }> {
  const messages: UsedMessage[] = [];
  const result = await runMacros(
    project,
    { file, code, output: true },
    {
      ObjectExpression(descriptor) {
        if (!isDescriptor(descriptor.node)) return;
        const [id, text, context] = ["id", "message", "context"].map((name) => textOf(descriptor, name));
        if (id === undefined || text === undefined) {
          throw descriptor.buildCodeFrameError("A message needs English text and an id that are not computed.");
        }
        messages.push(toSourceMessage(id, text, context));
        propertyOf(descriptor, "message")
          ?.get("value")
          .replaceWith(types.valueToNode(compileMessage(text)));
        propertyOf(descriptor, "context")?.remove();
        propertyOf(descriptor, "comment")?.remove();
      },
    },
  );
  return { code: result?.code ?? code, map: result?.map ?? null, messages };
}
