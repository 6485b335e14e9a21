import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type KeyboardEvent, type RefObject, useState } from "react";
import { flushSync } from "react-dom";
import { foldText } from "../../../domain/fold-text.ts";
import type { Person } from "../../../domain/wire/teamwork.ts";
import { rest } from "../../api/rest.ts";
import { useDebounced } from "../../ui/use-debounced.ts";
import { mentionOf, nameBeingTyped } from "./mentions.ts";
import type { CommentDraft } from "./use-comment-draft.ts";

interface MentionPicker {
  /** Empty while the list is closed. */
  people: Person[];
  active: Person | undefined;
  pick: (person: Person) => void;
  /** Undefined closes the list. */
  setCaret: (caret: number | undefined) => void;
  /** True if the key was meant for the list. */
  takesKey: (event: KeyboardEvent) => boolean;
}

/** Suggests the people who may read the row at `path`, while the caret follows an `@`. */
export function useMentionPicker(
  path: string,
  input: RefObject<HTMLTextAreaElement | null>,
  { body, mentions }: CommentDraft,
  onChange: (draft: CommentDraft) => void,
): MentionPicker {
  const [caret, setCaret] = useState<number>();
  const [activeId, setActiveId] = useState<string>();
  const [dismissedIn, setDismissedIn] = useState<string>();
  const typed = caret === undefined || dismissedIn === body ? undefined : nameBeingTyped(body, caret);
  const q = useDebounced(typed ?? "");
  const { data = [] } = useQuery({
    queryKey: ["readers", path, q],
    queryFn: () => rest<Person[]>("GET", `${path}/readers?${new URLSearchParams({ q })}`),
    enabled: typed !== undefined,
    placeholderData: keepPreviousData,
    staleTime: 0,
  });
  // The answer on screen may be to fewer letters than have been typed.
  const people = typed === undefined ? [] : data.filter(({ name }) => foldText(name).includes(foldText(typed)));
  const active = people.find(({ id }) => id === activeId) ?? people[0];

  function pick(person: Person): void {
    if (caret === undefined || typed === undefined) return;
    const head = `${body.slice(0, caret - typed.length - 1)}${mentionOf(person)} `;
    const others = mentions.filter(({ id }) => id !== person.id);
    flushSync(() => {
      onChange({ body: head + body.slice(caret), mentions: [...others, person] });
      setCaret(head.length);
    });
    input.current?.setSelectionRange(head.length, head.length);
  }

  function takesKey({ key, nativeEvent }: KeyboardEvent): boolean {
    if (!active || nativeEvent.isComposing) return false;
    const at = people.indexOf(active);
    if (key === "ArrowDown") setActiveId(people[(at + 1) % people.length]?.id);
    else if (key === "ArrowUp") setActiveId(people.at(at - 1)?.id);
    else if (key === "Enter" || key === "Tab") pick(active);
    else if (key === "Escape") setDismissedIn(body);
    else return false;
    return true;
  }

  return { people, active, pick, setCaret, takesKey };
}
