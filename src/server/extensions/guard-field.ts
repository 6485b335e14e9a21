import { defaultFieldResolver, GraphQLError, type GraphQLFieldConfig, type GraphQLFieldResolver } from "graphql";
import { Failure, forbidden, unauthenticated } from "../../domain/errors/failure.ts";
import type { Access } from "../access/access.ts";
import type { GraphqlContext, Operation } from "../graphql/context.ts";
import { ExpectedError } from "../graphql/contract-error.ts";
import type { FieldNotes } from "../graphql/field-notes.ts";
import type { Context, Extension, FieldRules } from "./api.ts";

type Field = GraphQLFieldConfig<unknown, GraphqlContext>;
type Resolve = GraphQLFieldResolver<unknown, GraphqlContext>;

function refusalOf(
  { admin, caller, roleIds, workspace }: Access,
  allow: FieldRules["allow"],
  field: string,
): Failure | undefined {
  if (allow === "anyone" || admin) return undefined;
  const held = roleIds.flatMap((id) => [id, workspace.findRole(id)?.name]);
  if (allow === "signed-in" ? caller.user : allow?.some((role) => held.includes(role))) return undefined;
  return caller.user
    ? forbidden({ field, reason: "field_forbidden" })
    : unauthenticated({ reason: "sign_in_required" });
}

/** A `GraphQLError` that an extension throws is meant for the caller; one that execution raises is not. */
function rethrow(error: unknown): never {
  throw error instanceof GraphQLError && !error.originalError ? new ExpectedError(error) : error;
}

function notesOf({ cost, listSize }: FieldRules): FieldNotes {
  return { cost, times: (args) => Number(typeof listSize === "string" ? (args[listSize] ?? 1) : (listSize ?? 1)) };
}

/** Ends at once when the operation does, even if the extension's generator is waiting for something that never comes. */
function guardStream(
  source: AsyncIterable<unknown>,
  operation: Operation,
  check: () => void,
): AsyncIterableIterator<unknown> {
  const iterator = source[Symbol.asyncIterator]();
  const finished = { done: true, value: undefined } as const;
  let interrupt: (() => void) | undefined;
  operation.signal.addEventListener("abort", () => interrupt?.());
  operation.onDispose(() => void Promise.resolve(iterator.return?.()).catch(() => {}));
  async function end(): Promise<typeof finished> {
    await operation.dispose();
    return finished;
  }
  return {
    async next() {
      if (operation.signal.aborted) return end();
      try {
        const step = await new Promise<IteratorResult<unknown>>((resolve, reject) => {
          interrupt = () => resolve(finished);
          iterator.next().then(resolve, reject);
        });
        if (step.done) return await end();
        // A revoked key or role reaches the stream before its next event does.
        await operation.revisit();
        check();
        return step;
      } catch (error) {
        await end();
        return rethrow(error);
      }
    },
    return: end,
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

/** A field of an extension behind its rules, with resolvers that get the extension's context in place of ours. */
export function guardField(extension: Extension, field: Field, rules: FieldRules): Field {
  function check({ visit }: Operation, name: string): void {
    const refusal = refusalOf(visit.access, rules.allow, name);
    if (refusal) throw refusal;
  }

  function guarded(own: GraphQLFieldResolver<unknown, never>): Resolve {
    return async (parent, args, { operation }, info) => {
      if (rules.otherwise === "null" && refusalOf(operation.visit.access, rules.allow, info.fieldName)) return null;
      check(operation, info.fieldName);
      try {
        const context: Context = await operation.contextFor(extension);
        const value = await own(parent, args, context as never, info);
        // Execution treats a returned error as a thrown one.
        return value instanceof Error ? rethrow(value) : value;
      } catch (error) {
        return rethrow(error);
      }
    };
  }

  const start = field.subscribe && guarded(field.subscribe);
  const subscribe: Resolve = async (parent, args, context, info) => {
    const { operation } = context;
    try {
      const source = (await start?.(parent, args, context, info)) as AsyncIterable<unknown>;
      return guardStream(source, operation, () => check(operation, info.fieldName));
    } catch (error) {
      await operation.dispose();
      throw error;
    }
  };
  return {
    ...field,
    extensions: { ...field.extensions, dragoman: notesOf(rules) },
    resolve: guarded(field.resolve ?? defaultFieldResolver),
    subscribe: start && subscribe,
  };
}
