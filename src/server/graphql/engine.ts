import type { ExecutionResult, GraphQLError, Source } from "graphql";
import { createYoga, type GraphQLParams, isAsyncIterable, type Plugin, type YogaServerInstance } from "graphql-yoga";
import type { Config } from "../config.ts";
import type { ReportError } from "../errors/report-error.ts";
import type { LoadedExtension } from "../extensions/prepare-extension.ts";
import { GRAPHQL_PATH } from "../http/app.ts";
import { checkOperation, type OperationRequest } from "./check-operation.ts";
import type { GraphqlContext } from "./context.ts";
import { contractError } from "./contract-error.ts";
import { KnownQueries, type KnownQuery, queryKey } from "./known-queries.ts";
import { parseDocument } from "./parse-document.ts";
import { rowPlanOf, runRowPlan } from "./row-plan.ts";
import { Schemas } from "./schemas.ts";

export interface EngineContext extends GraphqlContext {
  /** A POST's parameters, already read within our limit. */
  body?: GraphQLParams;
  /** Told of a query that has a row plan. */
  onPlan?: (request: OperationRequest) => void;
}

/** Yoga with our schema, limits and errors. HTTP and WebSocket both run their operations through it. */
export class Engine {
  readonly yoga: YogaServerInstance<EngineContext, object>;
  readonly #reportError: ReportError;
  readonly #worded = new WeakSet<object>();
  readonly #known = new KnownQueries();
  readonly #schemas: Schemas;
  readonly #config: Config;

  constructor(config: Config, reportError: ReportError, extensions: readonly LoadedExtension[]) {
    this.#reportError = reportError;
    this.#config = config;
    const schemas = (this.#schemas = new Schemas(extensions));
    const check = ({ args }: { args: OperationRequest & { contextValue: EngineContext } }): void =>
      checkOperation(args, args.contextValue.operation.visit.access, config);

    const plugin: Plugin<EngineContext, EngineContext> = {
      onRequestParse({ serverContext: { body }, setRequestParser }) {
        if (body) setRequestParser(() => body);
      },
      onEnveloped({ context, setSchema }) {
        if (!context) return;
        const introspects = /\b__(?:schema|type)\b/.test(context.params.query ?? "");
        setSchema(schemas.for(context.operation.visit.access, introspects));
      },
      onParse: ({ setParseFn }) => setParseFn((source: string | Source) => parseDocument(source, config)),
      onExecute(event) {
        check(event);
        const { args, executeFn } = event;
        const { operation } = args.contextValue;
        const plan = rowPlanOf(args);
        if (plan) {
          event.setExecuteFn(() => runRowPlan(plan, args).catch(() => executeFn(args)));
          args.contextValue.onPlan?.(args);
        }
        return extensions.length > 0 ? { onExecuteDone: () => operation.dispose() } : undefined;
      },
      onSubscribe(event) {
        check(event);
        event.args.contextValue.operation.subscribes = true;
      },
      // Errors of validation are the only ones that do not pass through `maskError`.
      onExecutionResult: (event) => {
        const { result, context } = event;
        if (!result || isAsyncIterable(result) || !result.errors) return;
        event.setResult({ ...result, errors: result.errors.map((error) => this.word(error, context)) });
      },
    };

    this.yoga = createYoga<EngineContext, object>({
      graphqlEndpoint: GRAPHQL_PATH,
      plugins: [plugin],
      maskedErrors: {
        maskError: (error, _message, _isDev, context) => this.word(error, context as unknown as EngineContext),
      },
      // The HTTP adapter knows how to send its own classes quickly.
      fetchAPI: { Request, Response, ReadableStream, TextEncoder },
      graphiql: false,
      landingPage: false,
      multipart: false,
      cors: false,
      logging: false,
      requestId: false,
      maxRequestBodySize: false,
    });
  }

  /** A known query skips Yoga, but none of our checks. If anything goes wrong, Yoga meets that again and reports it. */
  async respond(request: Request, context: EngineContext): Promise<Response> {
    const key = queryKey(context.body, request.headers.get("accept"));
    const known =
      key === undefined ? undefined : this.#known.find(this.#schemas.for(context.operation.visit.access, false), key);
    const result = known && (await this.#repeat(known, context).catch(() => undefined));
    if (result) return new Response(JSON.stringify(result), { headers: { "content-type": known.contentType } });

    let planned: OperationRequest | undefined;
    const response = await this.yoga.handleRequest(request, { ...context, onPlan: (args) => (planned = args) });
    const contentType = planned && response.headers.get("content-type");
    if (key && planned && contentType?.includes("json;")) {
      const { schema, document, operationName } = planned;
      this.#known.add(key, { schema, document, operationName, contentType });
    }
    return response;
  }

  async #repeat(known: KnownQuery, contextValue: EngineContext): Promise<ExecutionResult | undefined> {
    const { access } = contextValue.operation.visit;
    const plan = rowPlanOf(known);
    if (!plan) return undefined;
    const request = { ...known, variableValues: contextValue.body?.variables, contextValue };
    checkOperation(request, access, this.#config);
    return runRowPlan(plan, request);
  }

  word(error: unknown, { operation: { requestId } }: GraphqlContext): GraphQLError {
    if (this.#worded.has(error as object)) return error as GraphQLError;
    const worded = contractError(error, requestId, (cause) => this.#reportError(cause, requestId));
    this.#worded.add(worded);
    return worded;
  }
}
