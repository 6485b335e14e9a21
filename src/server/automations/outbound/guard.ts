import { isIP } from "node:net";
import type { Problem } from "../../../domain/errors/problem.ts";
import { OperatorError } from "../../operator-error.ts";
import { isPublicAddress } from "./public-address.ts";

/** An entry as `host` or `host:port`, with the host spelt as URLs spell it. */
function canonicalEntry(entry: string): string {
  const [, host, port = ""] = /^(\[.*\]|[^:/@*]+)(:\d+)?$/.exec(isIP(entry) === 6 ? `[${entry}]` : entry) ?? [];
  const url = host === undefined ? null : URL.parse(`http://${host}`);
  if (url) return url.hostname + port;
  throw new OperatorError(
    `DRAGOMAN_OUTBOUND_ALLOW must list hosts, such as intranet or 10.0.0.5:8080, not "${entry}".`,
  );
}

export function refusalOf(host: string): Problem {
  return { reason: "address_refused", params: { host } };
}

/** Decides what automations may call: public addresses, and the hosts that the operator has listed. */
export class Guard {
  readonly #listed: Set<string>;

  constructor(allow: string = "") {
    this.#listed = new Set(allow.split(",").flatMap((entry) => (entry.trim() ? canonicalEntry(entry.trim()) : [])));
  }

  lists({ hostname, port, protocol }: URL): boolean {
    return this.#listed.has(hostname) || this.#listed.has(`${hostname}:${port || (protocol === "https:" ? 443 : 80)}`);
  }

  /** What can be told without asking DNS. A name is judged again by its addresses, at each connection. */
  problemWith(address: string): Problem | undefined {
    const url = URL.parse(address);
    if (!url || !/^https?:$/.test(url.protocol)) return { reason: "invalid_url" };
    const host = url.hostname.replace(/^\[|\]$/g, "");
    const isPrivate = isIP(host) ? !isPublicAddress(host) : /(^|\.)localhost\.?$/.test(host);
    return isPrivate && !this.lists(url) ? refusalOf(host) : undefined;
  }
}
