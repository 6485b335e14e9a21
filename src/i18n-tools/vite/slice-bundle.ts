import { createHash } from "node:crypto";
import { minifySync, type Rolldown } from "vite";
import type { UsedMessage } from "./inline-english.ts";
import type { Translator } from "./translator.ts";
import { WIDGET_DICTIONARY, widgetStrings } from "./widget-strings.ts";

type Chunk = Rolldown.RenderedChunk;

export interface SlicedBundle {
  files: { slice: string; locale: string; code: string }[];
  entrySlices: string[];
  /** The slices that importing a module needs beyond those of the entry. */
  slicesOf: (moduleId: string) => string[];
}

export function sliceCode(messages: object, widgets = "{}"): string {
  return `export const messages = ${JSON.stringify(messages)}, widgets = ${widgets};`;
}

/** Compiles, for each chunk that has text and for each language, the translations of that chunk alone. */
export async function sliceBundle(
  chunks: Record<string, Chunk>,
  messagesByModule: ReadonlyMap<string, readonly UsedMessage[]>,
  translators: ReadonlyMap<string, Translator>,
): Promise<SlicedBundle> {
  function withImports(roots: Chunk[]): Chunk[] {
    const reached = new Set(roots);
    for (const chunk of reached) for (const name of chunk.imports) if (chunks[name]) reached.add(chunks[name]);
    return [...reached];
  }

  function messagesIn(chunk: Chunk): UsedMessage[] {
    return Object.entries(chunk.modules).flatMap(([moduleId, { code }]) =>
      // Tree shaking may have dropped the function that used a message.
      (messagesByModule.get(moduleId) ?? []).filter(({ id }) => code?.includes(JSON.stringify(id))),
    );
  }

  const files: SlicedBundle["files"] = [];
  async function addSlice(name: string, group: Chunk[], messages: UsedMessage[]): Promise<string[]> {
    const dictionaries = group
      .flatMap((chunk) => Object.entries(chunk.modules))
      .flatMap(([id, { renderedLength }]) => (renderedLength > 0 && WIDGET_DICTIONARY.test(id) ? id : []));
    if (messages.length === 0 && dictionaries.length === 0) return [];
    const versions = await Promise.all(
      [...translators].map(async ([locale, translate]) => {
        const code = sliceCode(translate(messages), await widgetStrings(dictionaries, locale));
        return { locale, code: minifySync("slice.js", code, { module: true }).code };
      }),
    );
    // One hash covers all languages, so the code names a slice once however many languages there are.
    const slice = `${name}-${createHash("sha256").update(JSON.stringify(versions)).digest("base64url").slice(0, 8)}`;
    files.push(...versions.map((version) => ({ slice, ...version })));
    return [slice];
  }

  // The entry and its imports always load together, so they share a slice, and no other slice repeats its messages.
  const all = Object.values(chunks);
  const entry = withImports(all.filter(({ isEntry }) => isEntry));
  const entryMessages = entry.flatMap(messagesIn);
  const entryIds = new Set(entryMessages.map(({ id }) => id));
  const entrySlices = await addSlice("index", entry, entryMessages);

  const slicesByChunk = new Map<Chunk, string[]>();
  for (const chunk of all.filter((chunk) => !entry.includes(chunk))) {
    const messages = messagesIn(chunk).filter(({ id }) => !entryIds.has(id));
    slicesByChunk.set(chunk, await addSlice(chunk.name, [chunk], messages));
  }

  return {
    files,
    entrySlices,
    slicesOf: (moduleId) =>
      withImports(all.filter((chunk) => chunk.facadeModuleId === moduleId || moduleId in chunk.modules)).flatMap(
        (chunk) => slicesByChunk.get(chunk) ?? [],
      ),
  };
}
