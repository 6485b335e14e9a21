import type { MessageDescriptor } from "@lingui/core";
import { msg } from "@lingui/core/macro";
import { Trans, useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { Dialog, DialogActions } from "../../ui/dialog.tsx";
import { GRID_SHORTCUTS } from "../items/list/grid-shortcuts.ts";
import { CONTROL_KEY, IS_APPLE } from "./keys.ts";

/* oxlint-disable lingui/no-unlocalized-strings -- Keys are named below. */
const GROUPS: { title: MessageDescriptor; shortcuts: typeof GRID_SHORTCUTS }[] = [
  {
    title: msg({ message: "Everywhere", comment: "Heading over keyboard shortcuts" }),
    shortcuts: [
      { keys: ["Mod", "K"], label: msg`Open the command palette` },
      { keys: ["?"], label: msg`Show these shortcuts` },
    ],
  },
  { title: msg({ message: "In a list", comment: "Heading over keyboard shortcuts" }), shortcuts: GRID_SHORTCUTS },
  {
    title: msg({ message: "In a row’s form", comment: "Heading over keyboard shortcuts" }),
    shortcuts: [
      { keys: ["Esc"], label: msg`Close the form` },
      { keys: ["Mod", "Enter"], label: msg`Send the comment` },
    ],
  },
];
/* oxlint-enable lingui/no-unlocalized-strings */

const APPLE_SIGNS: Record<string, string> = IS_APPLE ? { Mod: "⌘", Alt: "⌥", Shift: "⇧", Delete: "⌫" } : {};

const KEY_NAMES: Record<string, MessageDescriptor> = {
  Mod: CONTROL_KEY,
  Alt: msg({ message: "Alt", context: "keyboard key" }),
  Shift: msg({ message: "Shift", context: "keyboard key" }),
  Enter: msg({ message: "Enter", context: "keyboard key" }),
  Space: msg({ message: "Space", context: "keyboard key" }),
  Delete: msg({ message: "Delete", context: "keyboard key" }),
  Esc: msg({ message: "Esc", context: "keyboard key" }),
};

export function ShortcutList({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useLingui();
  return (
    <Dialog title={t`Keyboard shortcuts`} onClose={onClose}>
      {GROUPS.map(({ title, shortcuts }) => (
        <div key={title.id} className="shortcuts">
          <h3>{t(title)}</h3>
          <dl>
            {shortcuts.map(({ keys, label }) => (
              <div key={label.id}>
                <dt>{t(label)}</dt>
                <dd dir="ltr" translate="no">
                  {keys.map((key) => (
                    <kbd key={key} className="key">
                      {APPLE_SIGNS[key] ?? (KEY_NAMES[key] ? t(KEY_NAMES[key]) : key)}
                    </kbd>
                  ))}
                </dd>
              </div>
            ))}
          </dl>
        </div>
      ))}
      <DialogActions>
        <Button onPress={onClose}>
          <Trans>Close</Trans>
        </Button>
      </DialogActions>
    </Dialog>
  );
}
