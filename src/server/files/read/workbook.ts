import { posix } from "node:path";
import { invalid } from "../../../domain/errors/failure.ts";
import { isBlank } from "../../../domain/sheets/cell.ts";
import type { SheetRow } from "../../../domain/sheets/find-header.ts";
import { readNumberFormats } from "./number-formats.ts";
import { SharedStrings } from "./shared-strings.ts";
import type { Source, Upload } from "./source.ts";
import { decodeEntities, WorkbookArchive } from "./workbook-archive.ts";
import { CellText, worksheetRows } from "./worksheet.ts";

// Reads the values of one sheet of an Office Open XML workbook (ECMA-376). Formulas are never run.

const COVER_ROWS = 10;

interface Link {
  id: string;
  /** The last word of its type, such as `worksheet`. */
  kind: string;
  part: string;
}

async function linksOf(archive: WorkbookArchive, part: string): Promise<Link[]> {
  const folder = posix.dirname(part);
  const links: Link[] = [];
  await archive.read(posix.join(folder, "_rels", `${posix.basename(part)}.rels`), {
    open(name, attributes) {
      if (name !== "Relationship") return;
      const { Id = "", Type = "", Target = "" } = attributes();
      links.push({ id: Id, kind: posix.basename(Type), part: posix.resolve("/", folder, Target).slice(1) });
    },
  });
  return links;
}

interface Sheet {
  name: string;
  part: string;
  hidden: boolean;
}

/** Passes over a cover sheet, which has no two rows of several cells. */
async function firstWithTable(
  sheets: Sheet[],
  rowsOf: (sheet: Sheet) => AsyncIterable<SheetRow[]>,
): Promise<Sheet | undefined> {
  const visible = sheets.filter(({ hidden }) => !hidden);
  for (const sheet of visible) {
    let [wide, all] = [0, 0];
    for await (const rows of rowsOf(sheet)) {
      wide += rows.filter(({ cells }) => cells.filter((cell) => !isBlank(cell)).length > 1).length;
      all += rows.filter(({ cells }) => cells.length > 0).length;
      if (wide > 1 || all > COVER_ROWS) return sheet;
    }
  }
  return visible[0];
}

async function describe(
  archive: WorkbookArchive,
  strings: SharedStrings,
  { options, limits }: Upload,
): Promise<Source> {
  const main = (await linksOf(archive, "")).find(({ kind }) => kind === "officeDocument")?.part ?? "";
  const links = await linksOf(archive, main);
  const sheets: Sheet[] = [];
  let from1904 = false;
  await archive.read(main, {
    open(tag, attributes) {
      if (tag === "workbookPr") from1904 = /^(?:1|true)$/.test(attributes().date1904 ?? "");
      if (tag !== "sheet") return;
      const { name = "", state = "visible", ...rest } = attributes();
      const id = Object.entries(rest).find(([key]) => key.endsWith(":id"))?.[1];
      const link = links.find((each) => each.id === id && each.kind === "worksheet");
      if (link) sheets.push({ name: decodeEntities(name), part: link.part, hidden: state !== "visible" });
    },
  });
  if (sheets.length === 0) throw invalid({ reason: "damaged_workbook" });
  const names = sheets.map(({ name }) => name);

  const partOf = (kind: string): string | undefined => links.find((link) => link.kind === kind)?.part;
  const [stylesPart, stringsPart] = [partOf("styles"), partOf("sharedStrings")];
  const formats = stylesPart ? await readNumberFormats(archive, stylesPart, from1904) : [];
  const text = new CellText(limits.maxBodyBytes);
  if (stringsPart) {
    await archive.read(stringsPart, {
      open: (name) => text.open(name),
      text: (piece) => text.add(piece),
      close: (name) => (name === "si" ? strings.add(text.take()) : text.close(name)),
    });
  }
  const rowsOf = ({ part }: Sheet): AsyncIterable<SheetRow[]> =>
    worksheetRows(archive, part, { strings, formats, maxRowSize: limits.maxBodyBytes });
  const sheet = options.sheet
    ? sheets.find(({ name }) => name === options.sheet)
    : await firstWithTable(sheets, rowsOf);
  if (!sheet) throw invalid({ field: "sheet", reason: "sheet_not_found", params: { sheets: names } });
  return { layout: { format: "xlsx", sheet: sheet.name, sheets: names }, rows: () => rowsOf(sheet) };
}

export async function workbookSource(upload: Upload): Promise<Source> {
  const archive = await WorkbookArchive.open(upload);
  const strings = new SharedStrings(upload.scratch);
  function close(): void {
    archive.close();
    strings.close();
  }
  try {
    return { ...(await describe(archive, strings, upload)), close };
  } catch (error) {
    close();
    throw error;
  }
}
