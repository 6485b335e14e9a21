import { text } from "node:stream/consumers";
import { withCore } from "../../server/core.ts";
import { recoverAccount } from "../../server/users/recover-account.ts";
import type { Invocation } from "../command.ts";

export async function run({ config, flags, operands: [email = ""] }: Invocation): Promise<void> {
  const password = flags["password-stdin"] ? (await text(process.stdin)).replace(/\r?\n$/, "") : undefined;
  const link = await withCore(config, (core) => recoverAccount(core, email, password));
  console.log(link ? `Set a new password at\n\n  ${link}\n` : `The password of ${email} is set.`);
}
