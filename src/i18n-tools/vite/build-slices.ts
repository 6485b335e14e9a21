import MagicString from "magic-string";
import { type Plugin, Visitor } from "vite";
import { ENTRY_SLICES, type PluginContext, RUNTIME_ID, sliceFileName } from "./plugin-context.ts";
import { sliceBundle, type SlicedBundle } from "./slice-bundle.ts";
import { createTranslator } from "./translator.ts";
import { englishDictionary, WIDGET_DICTIONARY } from "./widget-strings.ts";

/** Emits the slices, and makes each `import()` fetch those of the code that it loads. */
export function buildSlices(context: PluginContext): Plugin {
  const importedModules: string[] = [];
  let slicing: Promise<SlicedBundle> | undefined;

  return {
    name: "translations:build-slices",
    apply: "build",
    // After `import.meta.glob` has become imports, and before Vite wraps each one to wait for its styles.
    enforce: "post",

    load: { filter: { id: WIDGET_DICTIONARY }, handler: (id) => englishDictionary(id, RUNTIME_ID) },

    transform: {
      filter: { id: { include: /\.tsx?$/, exclude: /\/node_modules\// }, code: /\bimport\(/ },
      async handler(code, importer) {
        const imports: { start: number; end: number; specifier: string }[] = [];
        new Visitor({
          ImportExpression({ start, end, source }) {
            if (source.type === "Literal") imports.push({ start, end, specifier: String(source.value) });
          },
        }).visit(this.parse(code));
        if (imports.length === 0) return undefined;

        const edited = new MagicString(code).append(`\nimport { withSlices as __withSlices } from "${RUNTIME_ID}";`);
        for (const { start, end, specifier } of imports) {
          const imported = await this.resolve(specifier, importer);
          const index = importedModules.push(imported?.id ?? specifier) - 1;
          edited.appendLeft(start, "__withSlices(").appendLeft(end, `, __SLICES_${index}__)`);
        }
        return { code: edited.toString(), map: edited.generateMap({ hires: "boundary" }).toString() };
      },
    },

    renderStart() {
      slicing = undefined;
    },

    // Slice names go in before a chunk is hashed, so a changed translation renames the code that fetches it.
    async renderChunk(code, _chunk, _options, { chunks }) {
      const emit = async (): Promise<SlicedBundle> => {
        const translators = context.languages
          .slice(1)
          .map(({ tag }) => [tag, createTranslator(context.project, tag, (text) => this.warn(text))] as const);
        const sliced = await sliceBundle(chunks, context.messagesByModule, new Map(translators));
        for (const { slice, locale, code: source } of sliced.files) {
          this.emitFile({ type: "asset", fileName: sliceFileName(slice, locale), source });
        }
        context.entrySlices = sliced.entrySlices;
        return sliced;
      };
      const { entrySlices, slicesOf } = await (slicing ??= emit());
      const edited = new MagicString(code).replaceAll(/__SLICES_(\w+?)__/g, (marker, index: string) =>
        JSON.stringify(marker === ENTRY_SLICES ? entrySlices : slicesOf(importedModules[Number(index)] ?? "")),
      );
      return edited.hasChanged() ? { code: edited.toString(), map: edited.generateMap().toString() } : undefined;
    },
  };
}
