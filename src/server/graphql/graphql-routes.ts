import { Hono } from "hono";
import { isRecord } from "../../domain/collection.ts";
import { badRequest } from "../../domain/errors/failure.ts";
import type { ApiContext, ApiEnv } from "../http/api-env.ts";
import type { Pages } from "../http/pages.ts";
import { decodeBody, readBody } from "../http/request-body.ts";
import { Operation, type OperationParts } from "./context.ts";
import type { Engine } from "./engine.ts";

async function paramsOf(c: ApiContext, maxBytes: number): Promise<object> {
  const type = c.req.header("content-type")?.split(";")[0]?.trim().toLowerCase();
  if (type === "application/graphql") return { query: decodeBody(await readBody(c.env.incoming, maxBytes)) };
  if (type !== "application/json") {
    throw badRequest({ field: "content-type", reason: "not_a_choice", params: { choices: ["application/json"] } });
  }
  const body = await c.var.json();
  if (!isRecord(body)) throw badRequest({ reason: "wrong_type", params: { expected: "object" } });
  return body;
}

export function graphqlRoutes(
  engine: () => Promise<Engine>,
  parts: OperationParts,
  pages: Pages,
  maxBytes: number,
): Hono<ApiEnv> {
  return new Hono<ApiEnv>().on(["GET", "POST"], "/graphql", async (c) => {
    const isPost = c.req.method === "POST";
    if (!isPost && c.req.header("accept")?.includes("text/html")) return pages.graphiql(c.req.raw);
    const body = isPost ? await paramsOf(c, maxBytes) : undefined;
    const { snapshot, access, items, requestId } = c.var;
    const operation = new Operation(parts, { snapshot, access, items }, requestId, () => c.env.outgoing.destroy());
    c.env.outgoing.once("close", () => void (operation.subscribes && operation.dispose()));
    return (await engine()).respond(c.req.raw, { operation, body });
  });
}
