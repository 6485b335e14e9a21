import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { codeOf, messageOf, OperatorError } from "../operator-error.ts";

const ANY_ADDRESS = new Set(["0.0.0.0", "::"]);

function explain(error: unknown, host: string, port: number): string {
  switch (codeOf(error)) {
    case "EADDRINUSE":
      return `Port ${port} on ${host} is already in use. Stop what is using it, or choose another with --port.`;
    case "EACCES":
      return `This user may not listen on port ${port}. Choose one above 1023 with --port.`;
    case "EADDRNOTAVAIL":
      return `${host} is not an address of this machine. Choose another with --host.`;
    default:
      return `Cannot listen on ${host}, port ${port}: ${messageOf(error)}.`;
  }
}

/** The URL at which this machine reaches the server. */
export function localUrl(host: string, port: number): string {
  return `http://${ANY_ADDRESS.has(host) ? "localhost" : host.includes(":") ? `[${host}]` : host}:${port}`;
}

export function listen(server: Server, host: string, port: number): Promise<string> {
  return new Promise((resolve, reject) => {
    server.once("error", (error) => reject(new OperatorError(explain(error, host, port))));
    server.listen({ host, port, backlog: 4096 }, () => resolve(localUrl(host, (server.address() as AddressInfo).port)));
  });
}
