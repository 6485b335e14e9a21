// The text that spreadsheets put on the clipboard: tabs between cells, and quotes around a cell with a tab or a break.

const QUOTED_OR_PLAIN_CELL = /(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n?|\n|$)/y;

export function formatTable(lines: readonly (readonly string[])[]): string {
  const quoted = (cell: string): string => (/^"|[\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  const texts = lines.map((line) => line.map(quoted).join("\t"));
  // One break at the end is no line, so an empty last line needs its own.
  return texts.join("\n") + (texts.at(-1) === "" ? "\n" : "");
}

export function parseTable(text: string): string[][] {
  const cells = new RegExp(QUOTED_OR_PLAIN_CELL);
  const lines: string[][] = [];
  let line: string[] = [];
  while (cells.lastIndex < text.length || line.length > 0) {
    const [, quoted, plain = "", end] = cells.exec(text) ?? [];
    line.push(quoted?.replaceAll('""', '"') ?? plain);
    if (end === "\t") continue;
    lines.push(line);
    line = [];
  }
  return lines;
}

/** An apostrophe keeps a spreadsheet from running text as a formula. */
export function guardFormula(text: string): string {
  return /^'*\s*[=+\-@＝＋－＠]/.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && guardFormula(text) !== text ? text.slice(1) : text;
}
