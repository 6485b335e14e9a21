import { flagOf, SETTINGS } from "../server/config.ts";
import { COMMANDS } from "./commands.ts";

function table(rows: string[][]): string {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
  return rows
    .map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ")}`.trimEnd())
    .join("\n");
}

export function helpText(): string {
  const commands = Object.entries(COMMANDS).flatMap(([name, { operands, help, options = {} }]) => [
    [[name, ...operands].join(" "), help],
    ...Object.entries(options).map(([flag, option]) => [`  --${flag}`, option.help]),
  ]);
  const settings = Object.entries(SETTINGS).map(([name, { env, help, fallback }]) => [
    `--${flagOf(name)}`,
    env,
    fallback === undefined ? help : `${help} (${fallback})`,
  ]);
  return [
    "Usage: dragoman <command> [settings]\n       dragoman --help | --version",
    `Commands:\n${table(commands)}`,
    `Settings, as a flag or an environment variable:\n${table(settings)}`,
  ].join("\n\n");
}
