import { parseArgs, type ParseArgsOptionsConfig } from "node:util";
import { Failure } from "../domain/errors/failure.ts";
import { flagOf, readConfig, SETTINGS } from "../server/config.ts";
import { inEnglish } from "../server/errors/english.ts";
import { codeOf, messageOf, OperatorError } from "../server/operator-error.ts";
import { packageVersion } from "../server/package-files.ts";
import { COMMANDS } from "./commands.ts";
import { helpText } from "./help.ts";
import { limitHeap } from "./limit-heap.ts";

class UsageError extends Error {}

const SHARED_OPTIONS: ParseArgsOptionsConfig = {
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
  ...Object.fromEntries(Object.keys(SETTINGS).map((name) => [flagOf(name), { type: "string" }])),
};

/** Such as a missing folder: Node's own message names the path and the cause. */
function isSystemError(error: unknown): boolean {
  return error instanceof Error && "syscall" in error;
}

async function main(args: string[]): Promise<void> {
  const [name] = parseArgs({ args, options: SHARED_OPTIONS, strict: false }).positionals;
  const command = name !== undefined && Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  const options = { ...SHARED_OPTIONS, ...command?.options };
  const { values: flags, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (flags.version) return console.log(packageVersion());
  if (flags.help || name === undefined || name === "help") return console.log(helpText());
  if (!command) throw new UsageError(`There is no command "${name}".`);

  const operands = positionals.slice(1);
  const required = command.operands.filter((operand) => operand.startsWith("<"));
  if (operands.length < required.length || operands.length > command.operands.length) {
    throw new UsageError(`Expected: dragoman ${[name, ...command.operands].join(" ")}.`);
  }
  const config = readConfig(process.env, flags);
  limitHeap();
  await (await command.load()).run({ config, operands, flags });
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  const misused = error instanceof UsageError || codeOf(error).startsWith("ERR_PARSE_ARGS");
  if (misused) console.error(`dragoman: ${messageOf(error).split(/\.\s|\.$/)[0]}. See dragoman --help.`);
  else if (error instanceof Failure) console.error(`dragoman: ${inEnglish(error.details)}`);
  else console.error(error instanceof OperatorError || isSystemError(error) ? `dragoman: ${messageOf(error)}` : error);
  process.exitCode = misused ? 2 : 1;
}
// The launcher's channel would keep us running.
if (process.connected) process.disconnect?.();
