import * as fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { AUTHORS, BOOKS, FULL_BOOK } from "../testing/furnished-collections.ts";
import { awkwardText, Probe, sample, spoil, spoiling } from "../testing/fuzzing.ts";
import { fresh, useServer } from "../testing/test-server.ts";
import { importPath, refusalOf, workbook } from "./testing/files.ts";

const server = useServer();

beforeAll(async () => {
  for (const collection of [AUTHORS, BOOKS]) await server.admin.post("/api/collections", collection);
  await server.admin.post("/api/items/authors", { id: "zoe", name: "Zoë" });
});

const CSV = `title,pages,price,signed,published,listed,details,author\r
"Snow, ""white""",436,12.50,yes,2002-01-31,2020-02-29 23:59,"{""a"":1}",zoe\r
Kar,12,0.25,no,1999-12-31,2021-03-28T03:30:00+02:00,[],\r
`;
const SHEET = `<row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c><c r="C1" t="s"><v>2</v></c><c r="D1" t="s"><v>3</v></c></row>
<row r="2"><c r="A2" t="inlineStr"><is><t>Snow_x000A_&amp;</t></is></c><c r="B2" s="2"><v>12.5</v></c><c r="C2" s="1"><v>37287</v></c><c r="D2" t="b"><v>1</v></c></row>
<row r="3"><c r="A3" t="str"><f>A2</f><v>Kar</v></c><c r="B3"><v>1E-2</v></c><c r="C3" t="d"><v>1999-12-31</v></c></row>`;

const piece = fc.oneof(
  awkwardText,
  fc.constantFrom(
    ...'",;\t\n\r{}[]:<>&\ufeff'.split(""),
    "sep=|\n",
    "&#0;",
    "&#xD800;",
    "&#x110000;",
    "_x0000_",
    "_xD800_",
  ),
  fc.constantFrom("XFD1048576", "ZZZZZZZ1", "A0", "e", "1e308", "-693594", "2958466", "[h]:mm", "0%", "00000"),
);
const edits = fc.array(fc.record({ at: fc.noBias(fc.nat()), cut: fc.nat(2), piece }), { minLength: 1, maxLength: 2 });

/** Replaces, or adds to, whole words and numbers, and the marks between them. */
function edited(text: string, changes: { at: number; cut: number; piece: string }[], words = /([\w.-]+)/) {
  const parts = text.split(words);
  for (const { at, cut, piece } of changes) parts.splice(at % parts.length, cut, piece);
  return parts.join("");
}

const damage = fc.record({ at: fc.noBias(fc.nat()), byte: fc.option(fc.nat(255), { freq: 6 }) });

/** Changes one byte, or cuts the file short there. */
function damaged(file: Buffer, { at, byte }: { at: number; byte: number | null }) {
  const copy = Buffer.from(file);
  return byte === null ? copy.subarray(0, at % file.length) : copy.fill(byte, at % file.length, (at % file.length) + 1);
}

/** By turns into a collection, into a new one and as a preview. What was taken in must come out again. */
async function importEach(files: Buffer[]) {
  const probe = new Probe(server);
  const count = async () => (await server.admin.send("GET", "/api/items/books?limit=1&meta=total_count")).json.meta;
  let rows = (await count()).total_count;
  for (const [at, file] of files.entries()) {
    const options = [{}, { skipBadRows: true, locale: "de" }, { create: true }, { create: true, preview: true }][
      at % 4
    ];
    const slug = "create" in options ? fresh("sheet") : "books";
    const { json } = await probe.send(server.admin, "POST", importPath(slug, options), file);
    if (slug === "books") rows += json.data?.created ?? 0;
  }
  for (const format of ["csv", "xlsx"]) await probe.send(server.admin, "GET", `/api/export/books?format=${format}`);
  probe.expectNoFailure(10);
  expect(await count()).toEqual({ total_count: rows });
}

test("a spoilt CSV file, in any encoding, is imported or refused", async () => {
  const cases = fc.tuple(edits, fc.constantFrom(",", ";", "\t"), fc.constantFrom("utf8", "utf8", "utf16le", "latin1"));
  const texts = (await sample(cases, 120)).map(([changes, separator, encoding]) =>
    Buffer.from((encoding === "utf16le" ? "\ufeff" : "") + edited(CSV.replaceAll(",", separator), changes), encoding),
  );
  await importEach([...texts, ...(await sample(damage, 30)).map((each) => damaged(Buffer.from(CSV), each))]);
});

test("spoilt JSON and JSON Lines are imported or refused", async () => {
  const line = JSON.stringify(FULL_BOOK);
  const files = fc.oneof(
    spoiling.map((change) => spoil([FULL_BOOK, { title: "Kar" }], change)),
    spoiling.map((change) => `${line}\n${spoil(FULL_BOOK, change)}\n`),
    edits.map((changes) => edited(`[${line},${line}]`, changes)),
  );
  await importEach((await sample(files, 150)).map((text) => Buffer.from(text)));
});

test("a value nested deeper than the stack reaches is refused with its place", async () => {
  const file = `[{"a":1},{"a":${"[".repeat(20_000)}${"]".repeat(20_000)}}]`;
  expect(await refusalOf(server.admin, fresh("sheet"), file, { create: true })).toEqual([422, "2 a too_deep"]);
});

test("a workbook with spoilt cells, styles or bytes is imported or refused", async () => {
  const good = { sheets: { Books: SHEET }, strings: ["title", "price", "published", "signed"], formats: [14, "0.00"] };
  const files = fc.oneof(
    edits.map((changes) => ({ ...good, sheets: { Books: edited(SHEET, changes) } })),
    // Only values and attributes, which leaves the XML sound.
    fc.tuple(fc.noBias(fc.nat()), piece).map(([at, text]) => {
      const parts = SHEET.split(/((?<=="|<v>|<t>)[^"<]+)/);
      return { ...good, sheets: { Books: parts.with(1 + 2 * (at % (parts.length >> 1)), text).join("") } };
    }),
    fc.tuple(piece, piece).map(([name, format]) => ({ ...good, strings: [name, "price"], formats: [format, format] })),
  );
  const whole = await workbook(good);
  await importEach([
    ...(await Promise.all((await sample(files, 120)).map(workbook))),
    ...(await sample(damage, 60)).map((each) => damaged(whole, each)),
  ]);
});
