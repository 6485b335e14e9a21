import { describe, expect, test } from "vitest";
import { fresh, ownServer, useServer } from "../testing/test-server.ts";
import { createFrom, importPath, refusalOf, storedValues, workbook } from "./testing/files.ts";

const server = useServer();
const create = (file, options?) => createFrom(server.admin, file, options);
const refusal = (file, options = {}) => refusalOf(server.admin, fresh("sheet"), file, { create: true, ...options });
const bytes = (text: string) => Buffer.from(text, "latin1");

describe("one table, saved in many ways", () => {
  const plain = "name,price,day\nÄpfel €,1234.5,2024-03-25\nBirnen,2,2024-01-02\n";
  const german = "name;price;day\r\nÄpfel €;1.234,5;25.03.2024\r\nBirnen;2;02.01.2024\r\n";
  const objects = [
    { name: "Äpfel €", price: 1234.5, day: "2024-03-25" },
    { name: "Birnen", price: 2, day: "2024-01-02" },
  ];
  test.each<[string, string | Buffer, object?]>([
    ["plain", plain],
    ["a byte-order mark", `\ufeff${plain}`],
    ["UTF-16 with tabs", Buffer.from(`\ufeff${plain.replaceAll(",", "\t")}`, "utf16le")],
    ["UTF-16 big-endian without a mark", Buffer.from(plain, "utf16le").swap16()],
    ["German", german],
    ["a code page, by name", bytes(german.replace("€", "\x80")), { encoding: "cp1252" }],
    ["a code page, by locale", bytes(german.replace("€", "\x80")), { locale: "de" }],
    ["a sep= line", `sep=^\n${plain.replaceAll(",", "^")}`],
    ["bars", plain.replaceAll(",", "|")],
    ["old Mac line ends", plain.replaceAll("\n", "\r")],
    ["spaces after the separators", plain.replaceAll(",", ", ")],
    [
      "a title, notes and empty rows",
      `Fruit, by day\nExported:,2024-04-01\n\n${plain.replace("\nB", "\n,,\n  \nB")},,\n`,
    ],
    ["a padded title", `Fruit;;\n${german}`],
    ["a separator at each line's end", plain.replaceAll("\n", ",\n")],
    ["a total, skipped", `${plain}Total,1236.5,\n`, { totalsRow: "skip" }],
    ["JSON", JSON.stringify(objects, null, 2)],
    ["JSON as the API wraps it", JSON.stringify({ data: objects, meta: { total_count: 2 } })],
    ["JSON Lines", objects.map((object) => JSON.stringify(object)).join("\r\n\r\n")],
  ])("%s", async (_, file, options) => {
    expect(await create(file, options)).toMatchObject({ rows: objects, types: ["text", "number", "date"] });
  });
});

test.each<[string[], string, unknown[]?]>([
  [["1", "-20", ""], "integer", [1, -20, null]],
  [["1", "3000000000"], "number", [1, 3e9]],
  [["1,234", "1,5"], "number", [1.234, 1.5]],
  [["1,234", "1,234,567.5"], "number", [1234, 1234567.5]],
  [["1\u00a0234,5", "−2"], "number", [1234.5, -2]],
  [["1'234.5", "1.5E+3"], "number", [1234.5, 1500]],
  [["١٢٣", "１２"], "integer", [123, 12]],
  [["007", "12"], "text"],
  [["4111111111111111", "1"], "text"],
  [["0.12345678901234567890", "1"], "text"],
  [["+4915112345678"], "text"],
  [["12E3"], "text"],
  [["1.2.10"], "text"],
  [["5", "n/a"], "text"],
  [["Ja", "NEIN", "Hayır", "да", "はい"], "boolean", [true, false, false, true, true]],
  [["03/04/2024", "25/04/2024"], "date", ["2024-04-03", "2024-04-25"]],
  [["3/4/2024", "4/25/2024"], "date", ["2024-03-04", "2024-04-25"]],
  [
    ["31 Jan 2024", "March 5, 2024", "3. März 2024", "5 февраля 2024 г.", "7-Aug-24", "2024年3月5日", "2024/1/2"],
    "date",
    ["2024-01-31", "2024-03-05", "2024-03-03", "2024-02-05", "2024-08-07", "2024-03-05", "2024-01-02"],
  ],
  [["2024-02-30"], "text"],
  [
    ["2024-03-25T10:00:00+02:00", "3/25/2024 1:05 PM"],
    "timestamp",
    ["2024-03-25T08:00:00.000Z", "2024-03-25T13:05:00.000Z"],
  ],
  [["12345678-1234-4234-8234-123456789012"], "uuid"],
  [["two\nlines"], "longtext"],
])("%j is %s", async (cells, type, values = cells) => {
  const { rows, types } = await create(`n;x\n${cells.map((cell, at) => `${at};${cell && `"${cell}"`}\n`).join("")}`);
  expect([types[1], rows.map(({ x }) => x)]).toEqual([type, values]);
});

test("the last row of a long file still decides a column's type", async () => {
  const { columns } = await server.admin.post(
    importPath("any", { create: true, preview: true }),
    `code\n${"1\n".repeat(5000)}007\n`,
  );
  expect(columns).toMatchObject([{ type: "text", samples: ["1", "1", "1"] }]);
});

describe("what the file does not settle", () => {
  test.each<[string, string | Buffer, string, object, unknown]>([
    ["a date", "x\n03/04/2024\n", "2 x ambiguous_date", { dateOrder: "mdy" }, "2024-03-04"],
    ["a date, by locale", "x\n03/04/2024\n", "2 x ambiguous_date", { locale: "en-GB" }, "2024-04-03"],
    ["a short year", "x\n25/03/24\n", "2 x ambiguous_date", { dateOrder: "ymd" }, "2025-03-24"],
    ["a point", "x;y\n1.234;a\n", "2 x ambiguous_number", { locale: "de" }, 1234],
    ["a comma", 'x,y\n"1,234",a\n', "2 x ambiguous_number", { decimal: "," }, 1.234],
    ["Cyrillic", bytes("x\n\xc8\xe2\xe0\xed\n"), "ambiguous_encoding", { locale: "ru" }, "Иван"],
    ["Japanese", bytes("x\n\x93\x8c\x8b\x9e\n"), "ambiguous_encoding", { encoding: "shift_jis" }, "東京"],
    ["a total", "x,n\nTotal,5\n", "2 ambiguous_totals", { totalsRow: "keep" }, "Total"],
  ])("%s", async (_, file, problem, answer, value) => {
    expect(await refusal(file, { skipBadRows: true })).toEqual([422, problem]);
    expect((await create(file, answer)).rows[0].x).toBe(value);
  });

  test("another column can settle it", async () => {
    const { rows } = await create("a;b;c;d\n03/04/2024;25/04/2024;1.234;2,5\n");
    expect(rows).toEqual([{ a: "2024-04-03", b: "2024-04-25", c: 1234, d: 2.5 }]);
  });

  test("a column that contradicts itself settles nothing", async () => {
    expect(await refusal("x\n25/04/2024\n04/25/2024\n03/04/2024\n")).toEqual([422, "4 x ambiguous_date"]);
  });

  test("times are read in the zone given, unless its clocks skipped or repeated them", async () => {
    const options = { timeZone: "Europe/Berlin" };
    const { rows } = await create("x\n2024-07-01 12:00\n2024-03-31 03:30\n", options);
    expect(rows).toEqual([{ x: "2024-07-01T10:00:00.000Z" }, { x: "2024-03-31T01:30:00.000Z" }]);
    expect(await refusal("x\n2024-03-31 02:30\n2024-10-27 02:30\n", options)).toEqual([
      422,
      "2 x ambiguous_time",
      "3 x ambiguous_time",
    ]);
  });
});

test("a field's type lets more spellings through", async () => {
  const status = { type: "text", choices: ["open"], choiceLabels: { open: { de: "Geöffnet" } } };
  const { slug } = await server.collection({ day: "date", ok: "boolean", price: "number", status });
  await server.admin.post(importPath(slug), "Day;OK;Price;Status\n45376;x;12,50 €;geöffnet\n20240102;0;(3,5);Open\n");
  expect(await storedValues(server.admin, slug)).toEqual([
    { day: "2024-03-25", ok: true, price: 12.5, status: "open" },
    { day: "2024-01-02", ok: false, price: -3.5, status: "open" },
  ]);
  expect(await refusalOf(server.admin, slug, "day,price\n2024,12345678901234567891\n2024-01-01 10:30,1\n")).toEqual([
    422,
    "2 day unreadable_date",
    "2 price too_precise",
    "3 day unreadable_date",
  ]);
});

test("headings in any script become names and stay as labels", async () => {
  const headings = ["Größe (cm)", "Имя", "名前", "住所", "2024", "created_at", "firstName", "__proto__", "constructor"];
  const { slug } = await create(`${headings.join()},Имя,\n${"a,".repeat(10)}a\n`);
  const { fields } = await server.admin.get(`/api/collections/${slug}`);
  expect(fields.map(({ label }) => label)).toEqual([...headings, "Имя (2)", "(K)"]);
  expect(fields.map(({ name }) => name).join(" ")).toBe(
    "grosse_cm imya mingqian zhusuo column_2024 created_at_2 first_name proto constructor imya_2 k",
  );
});

test("JSON keeps its own types, and long numbers their digits", async () => {
  const { rows, types } = await create('[{"a":"12","b":12345678901234567891,"c":{"d":["}"]}},{"a":"no","e":true}]');
  expect(types).toEqual(["text", "text", "json", "boolean"]);
  expect(rows[0]).toEqual({ a: "12", b: "12345678901234567891", c: { d: ["}"] }, e: null });
});

describe("workbooks", () => {
  const text = (index: number) => `<c t="s"><v>${index}</v></c>`;

  test("shared and rich text, date and code formats, formulas and gaps", async () => {
    const file = await workbook({
      strings: [
        "Report",
        "name",
        "day",
        "at",
        "zip",
        "sum",
        "ok",
        '<r><t xml:space="preserve">A &amp; </t></r><r><t>&#x1F600;_x000D_</t></r><rPh><t>aid</t></rPh>',
      ],
      formats: [14, "dd/mm/yyyy\\ hh:mm", "00000", "#,##0.00&quot; days&quot;"],
      sheets: {
        Data: `<row r="1">${text(0)}</row><row r="3">${[1, 2, 3, 4, 5, 6].map(text).join("")}</row>
          <row r="4">${text(7)}<c s="1"><v>45376</v></c><c s="2"><v>45376.5</v></c><c s="3"><v>1067</v></c><c s="4"><f>1+1</f><v>1.234</v></c><c t="b"><v>1</v></c></row>
          <row r="9"><c r="B9" s="1"/><c r="F9" t="b"><v>0</v></c></row>`,
      },
    });
    expect((await create(file)).rows).toEqual([
      { name: "A & 😀\r", day: "2024-03-25", at: "2024-03-25T12:00:00.000Z", zip: "01067", sum: 1.234, ok: true },
      { name: null, day: null, at: null, zip: null, sum: null, ok: false },
    ]);
  });

  test("another sheet, with dates counted from 1904", async () => {
    const sheets = { Notes: "", Data: `<row>${text(0)}</row><row><c s="1"><v>43914</v></c></row>` };
    const file = await workbook({ sheets, strings: ["day"], formats: [14], properties: 'date1904="1"' });
    expect((await create(file, { sheet: "Data" })).rows).toEqual([{ day: "2024-03-25" }]);
    expect(await refusal(file, { sheet: "Other" })).toEqual([422, "sheet_not_found"]);
    expect(await refusal(file.subarray(0, 300))).toEqual([422, "damaged_workbook"]);
  });

  test("a cover sheet is passed over", async () => {
    const row = `<row>${text(0)}${text(1)}</row>`;
    const file = await workbook({ sheets: { Cover: `<row>${text(0)}</row>`, Data: row + row }, strings: ["a", "b"] });
    expect((await create(file)).result).toMatchObject({
      created: 1,
      layout: { sheet: "Data", sheets: ["Cover", "Data"] },
    });
  });

  test("more shared text than is held in memory", async () => {
    const strings = Array.from({ length: 120 }, (_, at) => `${at}é${"x".repeat(20_000)}`);
    const file = await workbook({
      strings: ["x", ...strings],
      sheets: { Data: [0, 1, 119, 120].map((at) => `<row>${text(at)}</row>`).join("") },
    });
    expect((await create(file)).rows.map(({ x }) => x)).toEqual([strings[0], strings[118], strings[119]]);
  });
});

test.each<[string, string | Buffer, string, object?]>([
  ["nothing", "", "empty_file"],
  ["empty rows", ",,\n\n", "empty_file"],
  ["an old workbook", bytes("\xd0\xcf\x11\xe0\xa1"), "old_workbook"],
  ["a PDF", "%PDF-1.7", "unsupported_file"],
  ["text called a workbook", "a,b", "damaged_workbook", { format: "xlsx" }],
  ["an unclosed quote", 'a,b\n1,2\n3,"x\n4,y\n', "3 unclosed_quote"],
  ["a row with too many cells", "a,b\nx,2\nSmith, J,3\ny,4\n", "3 extra_cells"],
  [
    "damaged UTF-8",
    Buffer.concat([Buffer.from("a\nÄpfel\n"), bytes("\xc4pfel\n")]),
    "wrong_encoding",
    { locale: "de" },
  ],
  ["JSON cut short", '[{"a":1},{"a":2}', "3 broken_json"],
  ["JSON that holds no rows", "[1,2]", "1 broken_json", { format: "json" }],
  ["a bad line of JSON", '{"a":1}\n{"a":}\n', "2 broken_json"],
  ["JSON behind a comment", '// Rows\n{"a":1,"b":2}\n', "1 broken_json"],
  ["a misspelt option", "a\n1\n", "unknown_field", { dryrun: true }],
])("refuses %s", async (_, file, problem, options) => {
  expect(await refusal(file, options)).toEqual([422, problem]);
});

test("refuses what is past a limit", async () => {
  const limits = {
    DRAGOMAN_MAX_IMPORT_BYTES: "300000",
    DRAGOMAN_MAX_UNPACKED_BYTES: "100000",
    DRAGOMAN_MAX_BODY_BYTES: "70000",
  };
  const { admin } = await ownServer(limits);
  const refused = (file) => refusalOf(admin, "big", file, { create: true });
  expect(await refused("a\n".repeat(150_001))).toEqual([413, "file_too_large"]);
  expect(await refused(await workbook({ sheets: { Data: " ".repeat(200_000) } }))).toEqual([413, "unpacks_too_large"]);
  expect(await refused(`a\n"${"x".repeat(100_000)}`)).toEqual([413, "2 row_too_large"]);
  expect(await refused(`${"a,".repeat(1001)}\n`)).toEqual([413, "too_many_columns"]);
  const body = new Blob(["a\n".repeat(150_001)]).stream();
  const undeclared = await fetch(admin.base() + importPath("big", { create: true }), {
    method: "POST",
    headers: admin.headers,
    body,
    duplex: "half",
  });
  expect(undeclared.status).toBe(413);
});
