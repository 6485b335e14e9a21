import { buffer } from "node:stream/consumers";
import { ZipFile } from "yazl";
import { type ApiClient, queryString } from "../../testing/api-client.ts";
import { fresh } from "../../testing/test-server.ts";

type Content = string | Uint8Array;

export function importPath(slug: string, options: Record<string, unknown> = {}) {
  return `/api/import/${slug}${queryString(options)}`;
}

/** The values of the rows in the order of the file, without the system's fields. */
export async function storedValues(client: ApiClient, slug: string) {
  const rows = await client.get(`/api/items/${slug}`, { sort: "id", limit: 1000 });
  return rows.map(({ id: _id, createdAt: _created, updatedAt: _updated, ...values }) => values);
}

/** Makes a collection from a file. */
export async function createFrom(client: ApiClient, file: Content, options: object = {}) {
  const slug = fresh("sheet");
  const result = await client.post(importPath(slug, { create: true, ...options }), file);
  return {
    slug,
    result,
    types: result.columns.flatMap(({ type }) => type ?? []),
    rows: await storedValues(client, slug),
  };
}

export function placed(problems) {
  return problems.map(({ row, column, reason }) => [row, column, reason].filter(Boolean).join(" "));
}

/** The status, then each problem as `row column reason`. */
export async function refusalOf(client: ApiClient, slug: string, file: Content, options: Record<string, unknown> = {}) {
  const { status, json } = await client.send("POST", importPath(slug, options), file);
  return [status, ...placed(json.error?.details ?? [])];
}

export async function download(client: ApiClient, slug: string, options: Record<string, unknown> = {}) {
  const response = await fetch(`${client.base()}/api/export/${slug}${queryString(options)}`, {
    headers: client.headers,
  });
  if (!response.ok) throw new Error(await response.text());
  return Buffer.from(await response.arrayBuffer());
}

/** A workbook laid out as Excel does it, with shared strings and styles. Each sheet is the XML of its rows. */
export function workbook({
  sheets,
  strings = [],
  formats = [],
  properties = "",
}: {
  sheets: Record<string, string>;
  strings?: string[];
  formats?: (string | number)[];
  properties?: string;
}) {
  const link = (id, type, target) => `<Relationship Id="${id}" Type="http://example.com/${type}" Target="${target}"/>`;
  const names = Object.keys(sheets);
  const idOf = (format, at) => (typeof format === "number" ? format : 164 + at);
  const parts = {
    "_rels/.rels": `<Relationships>${link("r", "officeDocument", "xl/workbook.xml")}</Relationships>`,
    "xl/workbook.xml": `<workbook><workbookPr ${properties}/><sheets>${names.map((name, at) => `<sheet name="${name}" r:id="s${at}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, at) => link(`s${at}`, "worksheet", `/xl/worksheets/${at}.xml`)).join("")}${link("t", "sharedStrings", "strings.xml")}${link("y", "styles", "styles.xml")}</Relationships>`,
    "xl/strings.xml": `<sst>${strings.map((text) => `<si>${text.startsWith("<") ? text : `<t>${text}</t>`}</si>`).join("")}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts>${formats.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${code}"/>`).join("")}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/>${formats.map((format, at) => `<xf numFmtId="${idOf(format, at)}"/>`).join("")}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/worksheets/${at}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
  };
  const zip = new ZipFile();
  for (const [name, xml] of Object.entries(parts)) zip.addBuffer(Buffer.from(xml), name);
  zip.end();
  return buffer(zip.outputStream);
}
