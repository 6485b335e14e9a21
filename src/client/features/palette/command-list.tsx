import { useLingui } from "@lingui/react/macro";
import { Search } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useId, useState } from "react";
import "../../ui/popover.css";
import type { Command, CommandGroup } from "./command.ts";

interface CommandListProps {
  groups: readonly CommandGroup[];
  search: string;
  onSearch: (search: string) => void;
  onRun: (command: Command) => void;
}

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

function reveal(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: "nearest" });
}

/* oxlint-disable jsx-a11y/prefer-tag-over-role, jsx-a11y/click-events-have-key-events, jsx-a11y/no-autofocus -- The
   combo box pattern: the input keeps the focus and takes the keys. */

/** React Aria's Autocomplete has no active option before typing or after a deletion; here Enter always has a target. */
export function CommandList({ groups, search, onSearch, onRun }: CommandListProps): ReactNode {
  const { t } = useLingui();
  const listId = useId();
  const [activeId, setActiveId] = useState<string>();
  const commands = groups.flatMap((group) => group.commands);
  const active = commands.find(({ id }) => id === activeId) ?? commands[0];
  const idOf = ({ id }: Command): string => listId + encodeURIComponent(id);
  const prompt = t`Search for a page, a row or a command`;

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!active || event.nativeEvent.isComposing || !(step || event.key === "Enter")) return;
    event.preventDefault();
    if (step) setActiveId(commands.at((commands.indexOf(active) + step) % commands.length)?.id);
    else onRun(active);
  }

  return (
    <>
      <div className="popover-search palette-search">
        <Search />
        <input
          role="combobox"
          aria-label={prompt}
          aria-autocomplete="list"
          aria-expanded={active !== undefined}
          aria-controls={listId}
          aria-activedescendant={active && idOf(active)}
          placeholder={prompt}
          autoComplete="off"
          spellCheck={false}
          autoFocus
          value={search}
          onKeyDown={onKeyDown}
          onChange={(event) => {
            setActiveId(undefined);
            onSearch(event.target.value);
          }}
        />
      </div>
      <div
        id={listId}
        className="options palette-options"
        role="listbox"
        tabIndex={-1}
        aria-label={t`Commands`}
        hidden={!active}
        onMouseDown={(event) => event.preventDefault()}
      >
        {groups.map(({ title, commands: members }) => (
          <div key={title} role="group" aria-label={title}>
            <p className="palette-heading" aria-hidden>
              {title}
            </p>
            {members.map((command) => (
              <div
                key={command.id}
                id={idOf(command)}
                ref={command === active ? reveal : undefined}
                className="option"
                role="option"
                tabIndex={-1}
                aria-selected={command === active}
                data-focused={command === active || undefined}
                onPointerMove={() => setActiveId(command.id)}
                onClick={() => onRun(command)}
              >
                <command.icon />
                <bdi className="truncate">{command.label}</bdi>{" "}
                {command.detail && <bdi className="option-detail truncate">{command.detail}</bdi>}
              </div>
            ))}
          </div>
        ))}
      </div>
    </>
  );
}
