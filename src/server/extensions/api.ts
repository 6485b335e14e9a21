// The package's public API: everything that `import ... from "dragoman"` gives. What stands here is kept in every
// later release. It imports nothing of ours, so that its declarations are one file.
import { GraphQLError, type GraphQLResolveInfo, type GraphQLScalarType, type GraphQLSchema } from "graphql";

export interface Row {
  id: string;
  createdAt: string;
  updatedAt: string;
  [field: string]: unknown;
}

export interface Caller {
  /** Null for someone who is not signed in. */
  user: { id: string; email: string; name: string } | null;
  admin: boolean;
  /** Every role that applies, `authenticated` and `public` included. */
  roles: { id: string; name: string }[];
}

export interface ItemQuery {
  filter?: object;
  q?: string;
  locale?: string;
}

/** The rows, as the caller may read and write them. A refusal is thrown as an `ApiError`. */
export interface Items {
  list(collection: string, query?: ItemQuery & { sort?: string; limit?: number; offset?: number }): Promise<Row[]>;
  count(collection: string, query?: ItemQuery): Promise<number>;
  get(collection: string, id: string, options?: { locale?: string }): Promise<Row | null>;
  create(collection: string, data: object, options?: { locale?: string }): Promise<Row>;
  update(
    collection: string,
    id: string,
    data: object,
    options?: { locale?: string; expectedUpdatedAt?: string },
  ): Promise<Row>;
  delete(collection: string, id: string): Promise<void>;
}

/** A stream of messages that reaches every node. A payload travels as JSON, at most once, and is not stored. */
export interface Topic<Payload> {
  readonly name: string;
  /** The topic's own stream for one id or argument. */
  for(scope: string | number): Topic<Payload>;
  /** Carries the type only. */
  readonly payload?: Payload;
}

export function defineTopic<Payload>(name: string): Topic<Payload> {
  const named = (path: string[]): Topic<Payload> => ({
    name: JSON.stringify(path),
    for: (scope) => named([...path, String(scope)]),
  });
  return named([name]);
}

export interface ListenOptions<Payload> {
  filter?: (payload: Payload) => boolean | Promise<boolean>;
  /** Passes on at most one message in this time. Those in between are dropped, but never the latest. */
  throttleMs?: number;
}

export interface Host {
  publish: <Payload>(topic: Topic<Payload>, payload: NoInfer<Payload>) => Promise<void>;
  /** Runs when the services being made are no longer needed, in reverse order. */
  onDispose: (dispose: () => unknown) => void;
}

export interface Request extends Host {
  readonly caller: Caller;
  readonly items: Items;
  readonly requestId: string;
  /** Aborts when the operation ends; for a subscription, when its client leaves. */
  readonly signal: AbortSignal;
  /** Listens from this moment until the operation ends. */
  listen: <Payload>(
    topics: Topic<Payload> | readonly Topic<Payload>[],
    options?: ListenOptions<Payload>,
  ) => AsyncIterable<Payload>;
}

/** The third argument of an extension's resolvers and subscribers. */
export interface Context<Services = unknown> extends Request {
  readonly services: Services;
}

/** Annotate `parent` and `args` with the types that the schema gives them. */
export type Resolver<Services> = (
  parent: never,
  args: never,
  context: Context<Services>,
  info: GraphQLResolveInfo,
) => unknown;

/** By type, then by field. A subscription is a function that gives an async iterable, or `{subscribe, resolve}`. */
export type Resolvers<Services> = Record<
  string,
  | GraphQLScalarType
  | Record<
      string,
      Resolver<Services> | { subscribe?: Resolver<Services>; resolve?: Resolver<Services> } | string | number
    >
>;

export interface FieldRules {
  /** Roles go by name or id, and admins always pass. Default: `signed-in` for an operation, `anyone` for other fields. */
  allow?: "anyone" | "signed-in" | readonly string[];
  /** What the others get. Default: `error`. */
  otherwise?: "error" | "null";
  /** Of resolving the field once. Default: 1. */
  cost?: number;
  /** For a list: how many items it gives, or the argument that says so. The cost of its selection counts that often. */
  listSize?: number | string;
}

export interface Extension<Shared = unknown, PerRequest = unknown> {
  name: string;
  /** Made once, when the server starts. */
  shared?: (host: Host) => Shared | Promise<Shared>;
  /** Made for each operation that reaches this extension. */
  perRequest?: (request: Context<Shared>) => PerRequest | Promise<PerRequest>;
  /** Give `typeDefs` with `resolvers`, or a `schema`. */
  typeDefs?: string;
  resolvers?: Resolvers<NoInfer<Shared & PerRequest>>;
  schema?: GraphQLSchema;
  /** By `Type.field`. */
  fields?: Record<string, FieldRules>;
}

export interface DragomanConfig {
  extensions?: readonly Extension[];
}

export function defineExtension<Shared, PerRequest>(extension: Extension<Shared, PerRequest>): Extension {
  return extension as Extension;
}

export function defineConfig(config: DragomanConfig): DragomanConfig {
  return config;
}

export interface ApiErrorOptions {
  /** Default: `BAD_REQUEST`. */
  code?: string;
  /** Of the HTTP response. Default: 200, as for any error in a GraphQL result. */
  status?: number;
  headers?: Record<string, string>;
  details?: readonly unknown[];
}

/** An error that the caller is meant to see. */
export class ApiError extends GraphQLError {
  readonly code: string;

  constructor(message: string, { code = "BAD_REQUEST", status, headers, details }: ApiErrorOptions = {}) {
    super(message, {
      extensions: { code, ...(details && { details }), ...((status || headers) && { http: { status, headers } }) },
    });
    this.code = code;
  }
}
