import { useLingui } from "@lingui/react/macro";
import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "./button.tsx";
import { showToast } from "./toasts.tsx";

/** Over plain HTTP there is no `navigator.clipboard`, and the old command copies only while something is selected. */
function copyByCommand(text: string, anchor: Element): boolean {
  function supply(event: ClipboardEvent): void {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    event.stopImmediatePropagation();
  }
  addEventListener("copy", supply, true);
  getSelection()?.selectAllChildren(anchor);
  // oxlint-disable-next-line typescript/no-deprecated -- Nothing else copies outside a secure context.
  const isCopied = document.execCommand("copy");
  getSelection()?.removeAllRanges();
  removeEventListener("copy", supply, true);
  return isCopied;
}

export function CopyButton({ text }: { text: string }): ReactNode {
  const { t } = useLingui();

  async function copy(anchor: Element): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      if (!copyByCommand(text, anchor)) return showToast(t`Select the text and copy it by hand.`, "danger");
    }
    showToast(t`Copied`);
  }

  return (
    <Button variant="quiet" icon={Copy} onPress={({ target }) => void copy(target)}>
      {t({ message: "Copy", comment: "Verb: to the clipboard" })}
    </Button>
  );
}
