import type { LucideIcon } from "lucide-react";
import { foldText } from "../../../domain/fold-text.ts";

export interface Command {
  id: string;
  label: string;
  /** Shown after the label, more quietly, and searched too. */
  detail?: string;
  icon: LucideIcon;
  /** Left out of the list until something is typed. */
  onlyBySearch?: boolean;
  run: () => unknown;
}

export interface CommandGroup {
  title: string;
  commands: Command[];
}

/** Lower is better: the label itself, its start, a word's start, anywhere. Undefined unless every word occurs. */
function rankOf({ label, detail = "" }: Command, wanted: string): number | undefined {
  const text = foldText(`${label} ${detail}`);
  if (!wanted.split(" ").every((word) => text.includes(word))) return undefined;
  return [foldText(label) === wanted, text.startsWith(wanted), text.includes(` ${wanted}`), true].indexOf(true);
}

/** The commands that match without regard to case or accents, with the best one first of all. */
export function matchCommands(groups: readonly CommandGroup[], search: string): CommandGroup[] {
  const wanted = foldText(search).trim().replace(/\s+/g, " ");
  return groups
    .flatMap(({ title, commands }) => {
      const ranked = commands
        .filter(({ onlyBySearch }) => wanted || !onlyBySearch)
        .flatMap((command) => {
          const rank = rankOf(command, wanted);
          return rank === undefined ? [] : { command, rank };
        })
        .sort((a, b) => a.rank - b.rank);
      return ranked[0] ? { title, best: ranked[0].rank, commands: ranked.map(({ command }) => command) } : [];
    })
    .sort((a, b) => a.best - b.best);
}
