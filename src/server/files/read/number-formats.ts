import { fromSerial, LAST_SERIAL } from "../../../domain/sheets/date-readings.ts";
import { decodeEntities, type WorkbookArchive } from "./workbook-archive.ts";

/** Turns a cell's number into what its format shows it to be. */
export type NumberFormat = (value: number) => string | number;

const DAYS_FROM_1900_TO_1904 = 1462;

/** Formats that a workbook names by number alone (ECMA-376 part 1, 18.8.30), reduced to their kind. */
function builtInCode(id: number): string {
  if (id === 22) return "yyyy-mm-dd hh:mm";
  if (id === 46) return "[h]:mm";
  if ((id >= 18 && id <= 21) || [32, 33, 45, 47].includes(id)) return "hh:mm";
  return (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "yyyy-mm-dd" : "General";
}

function formatOf(code: string, from1904: boolean): NumberFormat | undefined {
  // Postcodes and article numbers: the zeros are in the format only.
  if (/^0{2,}$/.test(code)) {
    return (value) => (Number.isSafeInteger(value) && value >= 0 ? String(value).padStart(code.length, "0") : value);
  }
  // A duration is a number of days.
  if (/\[(?:h+|m+|s+)\]/i.test(code)) return undefined;
  const symbols = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General/gi, "");
  const hasTime = /[hs]/i.test(symbols);
  const hasDate = /[dy]/i.test(symbols) || (!hasTime && /m/i.test(symbols));
  if (!hasDate && !hasTime) return undefined;
  return (value) => {
    if (value < 0 || value >= LAST_SERIAL + 1 || (!hasDate && value >= 1)) return value;
    const [day = "", time = ""] = fromSerial(value + (from1904 ? DAYS_FROM_1900_TO_1904 : 0))
      .replace(".000", "")
      .split("T");
    if (!hasDate) return time;
    return hasTime || time !== "00:00:00" ? `${day} ${time}${code.includes("UTC") ? "Z" : ""}` : day;
  };
}

/** By a cell's style number. */
export async function readNumberFormats(
  archive: WorkbookArchive,
  part: string,
  from1904: boolean,
): Promise<(NumberFormat | undefined)[]> {
  const codes = new Map<string | undefined, string>();
  const formats: (NumberFormat | undefined)[] = [];
  let inCellStyles = false;
  await archive.read(part, {
    open(name, attributes) {
      if (name === "cellXfs") inCellStyles = true;
      if (name !== "numFmt" && !(name === "xf" && inCellStyles)) return;
      const { numFmtId, formatCode = "" } = attributes();
      if (name === "numFmt") codes.set(numFmtId, decodeEntities(formatCode));
      else formats.push(formatOf(codes.get(numFmtId) ?? builtInCode(Number(numFmtId)), from1904));
    },
    close: (name) => void (inCellStyles &&= name !== "cellXfs"),
  });
  return formats;
}
