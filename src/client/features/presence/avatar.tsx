import type { ReactNode } from "react";
import type { Person } from "../../../domain/wire/teamwork.ts";
import "./avatar.css";

const letters = new Intl.Segmenter();

/** The same person has the same colour everywhere. */
function hueOf(id: string): number {
  return new TextEncoder().encode(id).reduce((hue, byte) => (hue * 31 + byte) % 360, 0);
}

/** A picture only: the name must stand beside it, or name what holds it. */
export function Avatar({ person }: { person: Person | null }): ReactNode {
  const initial = letters.segment(person?.name.trim() ?? "").containing(0)?.segment;
  return (
    <span
      className="person-mark"
      aria-hidden
      data-initial={initial}
      style={person ? ({ "--hue": hueOf(person.id) } as object) : undefined}
    />
  );
}
