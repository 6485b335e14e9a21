import pseudolocale from "pseudolocale";
import { type CompiledMessage, compileMessage } from "./compile-message.ts";

const GROWTH = 0.4;

/** Accents the letters and pads each run of text. Tags stay as they are. */
function accent(text: string): string {
  const accented = text.replace(/(<\/?[\w.-]+\/?>)|[a-z]+/gi, (word, tag: string | undefined) =>
    tag ? word : pseudolocale(word, { prepend: "", append: "" }),
  );
  return accented + "~".repeat(Math.ceil(text.replace(/<\/?[\w.-]+\/?>/g, "").length * GROWTH));
}

/** `Save` as `⟦Śàvē~~⟧`: text that was never translated, was cut off or was glued from pieces stands out. */
export function pseudoLocalize(message: string): CompiledMessage {
  const compiled = compileMessage(message, accent);
  return typeof compiled === "string" ? `⟦${compiled}⟧` : ["⟦", ...compiled, "⟧"];
}
