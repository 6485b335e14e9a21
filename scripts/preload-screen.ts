import type { Plugin, Rolldown } from "vite";

interface Screen {
  /** How the paths of its pages begin. */
  path: string;
  /** How the path of its lazy module ends. */
  module: string;
  /** The URLs that it always reads first. */
  data: string[];
}

/** Requests a screen's files and data from the HTML, so that they arrive with the entry chunk and not in rounds after it. */
export function preloadScreen({ path, module, data }: Screen): Plugin {
  return {
    name: "preload-screen",
    apply: "build",
    transformIndexHtml: {
      order: "post",
      handler(html, { bundle = {} }) {
        const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
        const screen = chunks.find(({ moduleIds }) => moduleIds.some((id) => id.endsWith(module)));
        if (!screen) throw new Error(`No chunk holds ${module}.`);
        const needed = new Set<Rolldown.OutputChunk>([screen]);
        for (const { imports } of needed)
          for (const chunk of chunks) if (imports.includes(chunk.fileName)) needed.add(chunk);
        const files = [...needed]
          .flatMap(({ fileName, viteMetadata }) => [fileName, ...(viteMetadata?.importedCss ?? [])])
          .filter((file) => !html.includes(file));
        const links = [
          ...data.map((href) => ({ href, rel: "preload", as: "fetch" })),
          ...files.map((file) => ({
            href: `/${file}`,
            ...(file.endsWith(".css") ? { rel: "preload", as: "style" } : { rel: "modulepreload" }),
          })),
        ];
        const script = `if (location.pathname.startsWith(${JSON.stringify(path)})) for (const link of ${JSON.stringify(links)})
          document.head.append(Object.assign(document.createElement("link"), { crossOrigin: "" }, link))`;
        // After the entry chunk, which must go first, and before the styles, which would hold a script up.
        return html.replace(/<link rel="stylesheet"/, (link) => `<script>${script}</script>\n    ${link}`);
      },
    },
  };
}
