import { useLingui } from "@lingui/react/macro";
import { useParams } from "@tanstack/react-router";
import { type ReactNode, useState } from "react";
import { Dialog, Modal, ModalOverlay } from "react-aria-components/Modal";
import "../../ui/dialog.css";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { CommandList } from "./command-list.tsx";
import { matchCommands } from "./command.ts";
import { type ShellActions, useCommands } from "./use-commands.ts";
import { useFoundRows } from "./use-found-rows.ts";

interface CommandPaletteProps extends ShellActions {
  typed: string;
  onClose: () => void;
}

export function CommandPalette({ typed, onClose, ...actions }: CommandPaletteProps): ReactNode {
  const { t } = useLingui();
  const [search, setSearch] = useState(typed);
  const current = useParams({ from: "/signed-in/collections/$slug", shouldThrow: false })?.slug;
  const groups = matchCommands(useCommands(current, actions), search);
  const { commands, isSearching, error } = useFoundRows(search, current);
  // Rows come last, so that their late arrival moves nothing that is about to be chosen.
  if (commands.length > 0) groups.push({ title: t`Rows`, commands });
  const isFruitless = groups.length === 0 && !error;

  return (
    <ModalOverlay className="scrim" isOpen isDismissable onOpenChange={onClose}>
      <Modal className="modal">
        <Dialog className="palette" aria-label={t`Command palette`}>
          <CommandList
            groups={groups}
            search={search}
            onSearch={setSearch}
            onRun={({ run }) => {
              onClose();
              run();
            }}
          />
          <output className="popover-status">
            {isSearching ? t`Searching rows…` : isFruitless && t`Nothing matches.`}
          </output>
          <FailureNotice error={error} />
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
