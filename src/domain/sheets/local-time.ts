const DAY_MS = 86_400_000;
const REMEMBERED_DAYS = 50_000;

let zone: { name: string; format: Intl.DateTimeFormat; offsets: Map<number, number> } | undefined;

function offsetAt(format: Intl.DateTimeFormat, instant: number): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT([+-])(\d\d):(\d\d)(?::(\d\d))?/.exec(format.format(instant)) ?? [];
  return (sign === "-" ? -1000 : 1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

/** The instant at which clocks in a zone showed a time. Undefined if they showed it twice, or never. */
export function instantOf(local: string, timeZone: string): string | undefined {
  if (zone?.name !== timeZone || zone.offsets.size > REMEMBERED_DAYS) {
    const format = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
    zone = { name: timeZone, format, offsets: new Map() };
  }
  const { format, offsets } = zone;
  const shown = Date.parse(`${local}Z`);
  // Asking Intl is slow, and on most days the offset is the same before and after.
  const around = [-1, 2].map((days) => {
    const day = Math.floor(shown / DAY_MS) + days;
    const offset = offsets.get(day) ?? offsetAt(format, day * DAY_MS);
    offsets.set(day, offset);
    return offset;
  });
  const [offset, other] =
    around[0] === around[1] ? around.slice(1) : around.filter((each) => offsetAt(format, shown - each) === each);
  return offset === undefined || other !== undefined ? undefined : new Date(shown - offset).toISOString();
}
