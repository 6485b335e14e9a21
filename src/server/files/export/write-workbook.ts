import { Readable } from "node:stream";
import { ZipFile } from "yazl";
import { typeOf } from "../../../domain/field-types/registry.ts";
import type { Cell } from "../../../domain/sheets/cell.ts";
import { FIRST_TRUE_SERIAL, toSerial } from "../../../domain/sheets/date-readings.ts";
import { columnLetters } from "../../../domain/sheets/find-header.ts";
import type { ExportColumn, ExportTable } from "./export-table.ts";
import { spell } from "./write-text.ts";

// The least of ECMA-376 that holds one sheet. Texts stand in their cells, so nothing is kept in memory.

export const MAX_SHEET_ROWS = 1_048_575;
export const MAX_CELL_LENGTH = 32_767;

const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPES = "application/vnd.openxmlformats";

/** Positions in `cellXfs` below. Text has the text format, so that editing a cell does not make it a formula either. */
const STYLE = { heading: 1, date: 2, timestamp: 3, text: 4 };
const STYLES = `<styleSheet ${MAIN}>
<numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd\\ hh:mm:ss\\ &quot;UTC&quot;"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="5"><xf numFmtId="0" fontId="0"/><xf numFmtId="0" fontId="1" applyFont="1"/>
${[14, 164, 49].map((id) => `<xf numFmtId="${id}" fontId="0" applyNumberFormat="1"/>`).join("")}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

function links(targets: Record<string, string>): string {
  const all = Object.entries(targets).map(
    ([kind, target], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONSHIPS}/${kind}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${all.join("")}</Relationships>`;
}

function fixedParts(name: string): Record<string, string> {
  const override = (part: string, type: string): string =>
    `<Override PartName="/xl/${part}.xml" ContentType="${TYPES}-officedocument.spreadsheetml.${type}+xml"/>`;
  // Excel allows 31 characters, and keeps one name for itself.
  const sheet = name === "history" ? "history_" : name.slice(0, 31);
  return {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="${TYPES}-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>
${override("workbook", "sheet.main")}${override("worksheets/sheet1", "worksheet")}${override("styles", "styles")}</Types>`,
    "_rels/.rels": links({ officeDocument: "xl/workbook.xml" }),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews>
<sheets><sheet name="${sheet}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": links({ worksheet: "worksheets/sheet1.xml", styles: "styles.xml" }),
    "xl/styles.xml": STYLES,
  };
}

function textCell(reference: string, text: string, style: number): string {
  const escaped = text
    .replace(
      /_(?=x[\dA-Fa-f]{4})|(?![\t\n])[\p{Cc}\ufffe\uffff]/gu,
      (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    )
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");
  return `<c r="${reference}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped}</t></is></c>`;
}

function cellXml(reference: string, cell: Cell, column: ExportColumn): string {
  if (cell == null) return "";
  const { storage } = typeOf(column.attribute);
  if (typeof cell === "string" && (storage === "date" || storage === "timestamp")) {
    const serial = toSerial(cell);
    // Excel has no dates before 1900.
    if (serial >= FIRST_TRUE_SERIAL) return `<c r="${reference}" s="${STYLE[storage]}"><v>${serial}</v></c>`;
  }
  if (storage === "boolean") return `<c r="${reference}" t="b"><v>${Number(cell)}</v></c>`;
  if (typeof cell === "number" && storage !== "json") return `<c r="${reference}"><v>${cell}</v></c>`;
  const text = spell(cell, column);
  // Excel shows a long text in the text format as ####.
  return textCell(reference, text, text.length > 255 ? 0 : STYLE.text);
}

async function* sheetXml(table: ExportTable): AsyncGenerator<string> {
  const columns = table.columns.map((column, at) => ({ ...column, letters: columnLetters(at) }));
  const headings = columns.map(({ header, letters }) => textCell(`${letters}1`, header, STYLE.heading));
  yield `${XML}<worksheet ${MAIN}>
<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols><col min="1" max="${columns.length}" width="24" customWidth="1"/></cols><sheetData><row r="1">${headings.join("")}</row>`;
  let number = 1;
  for await (const rows of table.rows()) {
    const lines = rows.map((cells) => {
      const row = ++number;
      return `<row r="${row}">${columns.map((column, at) => cellXml(`${column.letters}${row}`, cells[at], column)).join("")}</row>`;
    });
    yield lines.join("");
  }
  yield "</sheetData></worksheet>";
}

export async function* writeWorkbook(table: ExportTable): AsyncGenerator<Buffer> {
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  const sheet = Readable.from(sheetXml(table), { objectMode: false }).on("error", (error) => output.destroy(error));
  for (const [part, xml] of Object.entries(fixedParts(table.name))) zip.addBuffer(Buffer.from(XML + xml), part);
  zip.addReadStream(sheet, "xl/worksheets/sheet1.xml");
  zip.end();
  try {
    yield* output;
  } finally {
    sheet.destroy();
  }
}
