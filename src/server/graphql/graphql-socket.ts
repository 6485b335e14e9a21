// The graphql-transport-ws protocol, through graphql-ws. The older subscriptions-transport-ws is not spoken.
import { type ExecutionArgs, type ExecutionResult, getOperationAST, OperationTypeNode } from "graphql";
import { CloseCode, makeServer, type OperationResult, type SubscribePayload } from "graphql-ws";
import { isAsyncIterable } from "graphql-yoga";
import type { WebSocket } from "ws";
import { isRecord } from "../../domain/collection.ts";
import { badRequest } from "../../domain/errors/failure.ts";
import type { Upgrade } from "../http/web-sockets.ts";
import { type GraphqlContext, Operation, type OperationParts } from "./context.ts";
import type { Engine } from "./engine.ts";

const MAX_OPERATIONS = 200;

/** A browser cannot set headers on a WebSocket, so a key may also come in the connection's parameters. */
function authorizationIn(parameters: unknown): string | undefined {
  const given = isRecord(parameters) && isRecord(parameters.headers) ? parameters.headers : parameters;
  const value = isRecord(given) ? (given.authorization ?? given.Authorization) : undefined;
  return typeof value === "string" ? value : undefined;
}

/** A stream's failure becomes its last result, as over SSE, and leaves the socket's other operations be. */
function endingInError(
  results: AsyncIterable<ExecutionResult>,
  failed: (error: unknown) => ExecutionResult,
): AsyncIterableIterator<ExecutionResult> {
  const iterator = results[Symbol.asyncIterator]();
  let done = false;
  return {
    async next() {
      if (done) return { done, value: undefined };
      return iterator.next().catch((error: unknown) => {
        done = true;
        return { done: false, value: failed(error) };
      });
    },
    return: async () => (await iterator.return?.()) ?? { done: true, value: undefined },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

export function serveGraphql(socket: WebSocket, upgrade: Upgrade, engine: Engine, parts: OperationParts): void {
  const { visits } = parts;
  let { caller } = upgrade.visit.access;

  async function prepare(
    params: SubscribePayload,
    context: GraphqlContext,
  ): Promise<ExecutionArgs | ExecutionResult["errors"]> {
    // Each operation asks again who is calling: the socket may have outlived its key or session.
    context.operation.visit = await visits.resume(caller);
    const enveloped = engine.yoga.getEnveloped({ ...context, params });
    const { schema } = enveloped;
    const document = enveloped.parse(params.query);
    const errors: unknown[] = enveloped.validate(schema, document);
    if (errors.length > 0) return errors.map((error) => engine.word(error, context));

    const { operationName, variables: variableValues } = params;
    const args = { schema, document, operationName, variableValues, contextValue: await enveloped.contextFactory() };
    const subscribes = getOperationAST(document, operationName)?.operation === OperationTypeNode.SUBSCRIPTION;
    const failed = (error: unknown): ExecutionResult => ({ errors: [engine.word(error, context)] });
    async function run(): Promise<Awaited<OperationResult>> {
      try {
        const result = await (subscribes ? enveloped.subscribe(args) : enveloped.execute(args));
        return isAsyncIterable(result) ? endingInError(result as AsyncIterable<ExecutionResult>, failed) : result;
      } catch (error) {
        return failed(error);
      }
    }
    return { ...args, rootValue: run };
  }

  const run = ({ rootValue }: ExecutionArgs): OperationResult => (rootValue as () => OperationResult)();
  const server = makeServer({
    execute: run,
    subscribe: run,
    async onConnect({ connectionParams }) {
      const authorization = authorizationIn(connectionParams);
      if (authorization === undefined) return true;
      const visit = await visits.start({ authorization }).catch(() => undefined);
      if (visit) caller = visit.access.caller;
      return visit !== undefined;
    },
    async onSubscribe({ subscriptions }, _id, params) {
      const context = { operation: new Operation(parts, upgrade.visit, upgrade.requestId, () => socket.terminate()) };
      try {
        if (Object.keys(subscriptions).length > MAX_OPERATIONS) {
          throw badRequest({ field: "operations", reason: "too_many_values", params: { max: MAX_OPERATIONS } });
        }
        return await prepare(params, context);
      } catch (error) {
        return [engine.word(error, context)];
      }
    },
  });

  const closed = server.opened(
    {
      protocol: socket.protocol,
      send: (data) => new Promise((resolve) => socket.send(data, () => resolve())),
      close: (code, reason) => socket.close(code, reason),
      onMessage(handle) {
        socket.on("message", (data: Buffer) => {
          handle(data.toString()).catch(() => socket.close(CloseCode.InternalServerError, "Unexpected error."));
        });
      },
    },
    undefined,
  );
  socket.once("close", (code, reason) => void closed(code, reason.toString()));
}
