import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import type { TranslationInput } from "../../../../domain/wire/translations.ts";
import { useTranslationsChange } from "../translations-query.ts";

export interface Cell {
  key: string;
  locale: string;
}

/** What was typed in a cell. It is kept until the server has it, or its author lets it go. */
export interface CellDraft extends Cell {
  value: string;
  /** The text that it was typed over; empty for none. */
  expected: string;
  reviewed?: boolean;
  /** Why it could not be saved. */
  failure?: Error;
}

export interface CellDrafts {
  /** Those on their way, and those that failed. At most one a cell. */
  all: readonly CellDraft[];
  save: (draft: CellDraft) => void;
  discard: (cell: Cell) => void;
}

export function isSameCell(a: Cell, b: Cell): boolean {
  return a.key === b.key && a.locale === b.locale;
}

export function useCellDrafts(): CellDrafts {
  const change = useTranslationsChange();
  const [all, setAll] = useState<readonly CellDraft[]>([]);
  const { mutate } = useMutation({
    // One at a time, since a second edit of a cell expects the first.
    scope: { id: "translations" },
    mutationFn: (draft: CellDraft) => change("PUT", "", draft satisfies TranslationInput),
    onSuccess: (_, sent) => setAll((drafts) => drafts.filter((draft) => draft !== sent)),
    onError: (failure, sent) =>
      setAll((drafts) => drafts.map((draft) => (draft === sent ? { ...draft, failure } : draft))),
  });

  return {
    all,
    save({ failure: _failure, ...draft }) {
      setAll((drafts) => [...drafts.filter((other) => !isSameCell(other, draft)), draft]);
      mutate(draft);
    },
    discard: (cell) => setAll((drafts) => drafts.filter((draft) => !isSameCell(draft, cell))),
  };
}
