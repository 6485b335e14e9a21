/** Anything but text is sent as JSON, and what is undefined is left out. */
export function queryString(parameters: object): string {
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined);
  return String(
    new URLSearchParams(
      given.map(([name, value]) => [name, typeof value === "string" ? value : JSON.stringify(value)]),
    ),
  );
}
