import { Trans, useLingui } from "@lingui/react/macro";
import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { Dialog } from "react-aria-components/Dialog";
import { Popover } from "react-aria-components/Popover";
import { Button } from "../../../ui/button.tsx";
import { Notice } from "../../../ui/notice.tsx";
import "../../../ui/popover.css";
import { FailureNotice } from "../../failures/failure-notice.tsx";
import { useFailureText } from "../../failures/use-failure-text.ts";
import { textOfEntry } from "../../field-types/cell-text.ts";
import { FieldEditor } from "../../field-types/field-editor.tsx";
import type { Grid } from "../grid/use-grid.ts";
import { useRowName } from "../use-row-name.ts";
import "./cell-editor.css";
import { languageNote, spellingOf } from "./list-wording.ts";
import { type CellEdit, isTypedInto, useCellEdit } from "./use-cell-edit.ts";

const SHOWN_LENGTH = 200;

function takeFocus(editor: HTMLElement, opensList: boolean): void {
  const control =
    editor.querySelector<HTMLElement>("input:checked") ??
    editor.querySelector<HTMLElement>(".field :is(input, textarea, button, [role=spinbutton])");
  control?.focus();
  // A select has no options until its second render, and does not open without any.
  if (control instanceof HTMLButtonElement && opensList) requestAnimationFrame(() => control.click());
  const isText =
    control instanceof HTMLTextAreaElement || (control instanceof HTMLInputElement && control.type === "text");
  if (isText) control.setSelectionRange(control.value.length, control.value.length);
}

/** Lies over its cell, and stays there with what was typed whatever happens to the rows. */
export function CellEditor({ grid, edit }: { grid: Grid; edit: CellEdit }): ReactNode {
  const { t } = useLingui();
  const { list, active } = grid;
  const { name, field, label } = edit.column;
  const title = useRowName(list.collection)(edit.row);
  const anchor = useRef<HTMLDivElement>(null);
  const [[table, cell]] = useState(() => {
    const element = document.querySelector(".row-grid");
    return [
      element,
      (document.getElementById(edit.cellId) ?? element?.parentElement)?.getBoundingClientRect(),
    ] as const;
  });
  const { entry, failure, change, commit } = useCellEdit(list, edit, (failed) => {
    grid.setEdits((edits) => [...edits, failed]);
    return table?.isConnected ?? false;
  });
  const error = useFailureText(failure).at(name);
  const isPicked = Boolean(field.choices ?? field.to);
  const theirs = textOfEntry(field, edit.seen, spellingOf(list)).slice(0, SHOWN_LENGTH);

  const close = (): void => grid.setEdits((edits) => edits.slice(1));

  function finish(down = 0, along = 0, given = entry): void {
    if (!commit(given)) return;
    close();
    if (!edit.attempt && (down || along))
      grid.go({ index: active.index + down, column: Math.max(0, active.column + along) });
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const { key, target, currentTarget } = event;
    // Events of a list or a calendar that the editor opened also pass through here.
    if (!(target instanceof Element) || !currentTarget.contains(target) || event.nativeEvent.isComposing) return;
    const keepsEnter = target.matches(":is(textarea, button)") && !event.ctrlKey && !event.metaKey;
    // Keys meant for the next cell must not decide a conflict that has just popped up.
    const decides = !edit.isConflict;
    if (key === "Escape") close();
    else if (key === "Enter" && !keepsEnter && decides) finish(1);
    else if (key === "Tab" && isTypedInto(edit.column) && !edit.attempt) finish(0, event.shiftKey ? -1 : 1);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <>
      <div ref={anchor} className="cell-anchor" style={{ top: cell?.top, left: cell?.left, width: cell?.width }} />
      <Popover
        className="popover cell-editor"
        isOpen
        triggerRef={anchor}
        placement="bottom start"
        offset={0}
        isKeyboardDismissDisabled
        onOpenChange={() => !edit.attempt && finish()}
      >
        <Dialog aria-label={t`Edit ${label} of ${title}`}>
          <Opened
            onKeyDown={onKeyDown}
            onOpen={(editor) => {
              takeFocus(editor, !edit.attempt);
              if (edit.isEntered && isTypedInto(edit.column)) finish(1);
            }}
          >
            {edit.isConflict && (
              <Notice tone="warning">
                {theirs
                  ? t`Someone else changed this to “${theirs}” in the meantime.`
                  : t`Someone else emptied this in the meantime.`}
              </Notice>
            )}
            <FailureNotice error={failure} besides={[name]} />
            <FieldEditor
              {...{ field, label, entry, error }}
              description={field.localized ? languageNote(list) : undefined}
              isRequired={field.required}
              onChange={(next) => {
                change(next);
                if (isPicked && !edit.isConflict) finish(0, 0, next);
              }}
            />
            <div className="cluster">
              <Button variant="quiet" onPress={close}>
                {edit.isConflict ? <Trans>Keep theirs</Trans> : <Trans>Cancel</Trans>}
              </Button>
              <Button variant="primary" onPress={() => finish()}>
                {edit.isConflict ? <Trans>Save mine</Trans> : <Trans>Save</Trans>}
              </Button>
            </div>
          </Opened>
        </Dialog>
      </Popover>
    </>
  );
}

interface OpenedProps {
  onOpen: (editor: HTMLElement) => void;
  onKeyDown: (event: KeyboardEvent<HTMLElement>) => void;
  children: ReactNode;
}

/** A component of its own, so that its effect waits for an editor that is still loading. */
function Opened({ onOpen, onKeyDown, children }: OpenedProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const open = useEffectEvent(onOpen);
  const hasOpened = useRef(false);
  useEffect(() => {
    if (element.current && !hasOpened.current) open(element.current);
    hasOpened.current = true;
  }, []);
  return (
    <div ref={element} className="cell-editor-body" onKeyDownCapture={onKeyDown}>
      {children}
    </div>
  );
}
