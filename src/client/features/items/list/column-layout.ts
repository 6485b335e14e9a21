import type { ViewColumn } from "../../../../domain/wire/teamwork.ts";

const NARROWEST = 64;
const WIDEST = 1200;

export function clampWidth(pixels: number): number {
  return Math.round(Math.min(Math.max(pixels, NARROWEST), WIDEST));
}

/** Reads `title:240,author,-price`: the order, a width in pixels, and `-` for hidden. */
export function parseLayout(text: string | undefined): ViewColumn[] {
  return (text ?? "").split(",").flatMap((term) => {
    const [, minus, name, width] = /^(-?)(\w+)(?::(\d+))?$/.exec(term) ?? [];
    return name ? { name, ...(width && { width: clampWidth(Number(width)) }), ...(minus && { hidden: true }) } : [];
  });
}

export function formatLayout(layout: readonly ViewColumn[] = []): string | undefined {
  const terms = layout.map(
    ({ name, width, hidden }) => (hidden ? "-" : "") + name + (width ? `:${clampWidth(width)}` : ""),
  );
  return terms.join() || undefined;
}

/** With the item at `from` now at `to`. */
export function moved<Item>(items: readonly Item[], from: number, to: number): Item[] {
  return items.toSpliced(from, 1).toSpliced(to, 0, ...items.slice(from, from + 1));
}
