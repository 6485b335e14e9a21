import { GraphQLID, GraphQLNonNull, GraphQLObjectType, GraphQLString } from "graphql";
import type { Row } from "../../domain/collection.ts";
import { graphqlNamesOf, helperTypeNamesOf } from "../collections/graphql-names.ts";
import type { Subscription } from "../feed/subscription.ts";
import type { StoredCollection } from "../workspace/workspace.ts";
import { oneLocale, type Operation } from "./context.ts";
import { filterArgument, type InLocale, locale } from "./item-fields.ts";
import { given, type RootField } from "./root-fields.ts";

interface Change {
  cursor: string;
  event: string;
  id?: string;
  item?: Row;
}

async function* changesOf(subscription: Subscription, operation: Operation): AsyncGenerator<Change, undefined> {
  for await (const messages of subscription.batches(operation.cutOff)) {
    operation.visit = subscription.visit;
    for (const message of messages) {
      if (message.type === "workspace") continue;
      const cursor = String(message.cursor);
      if (message.type === "reset") {
        yield { cursor, event: "reset" };
        continue;
      }
      const { event, data } = message.change;
      yield { cursor, event, id: data.id, item: "updatedAt" in data ? data : undefined };
    }
  }
}

export function changedField(
  collection: StoredCollection,
  row: GraphQLObjectType,
): RootField<{ filter?: unknown; id?: string; after?: string } & InLocale, Change> {
  const change = new GraphQLObjectType({
    name: helperTypeNamesOf(graphqlNamesOf(collection).type).change,
    fields: {
      cursor: { type: new GraphQLNonNull(GraphQLString), description: "Pass it as `after` to resume." },
      event: { type: new GraphQLNonNull(GraphQLString), description: "created, updated, deleted, removed or reset." },
      id: { type: GraphQLID, description: "Null for `reset`." },
      item: { type: row, description: "The row, for `created` and `updated`." },
    },
  });
  return {
    type: new GraphQLNonNull(change),
    args: { filter: filterArgument, id: { type: GraphQLID }, after: { type: GraphQLString }, locale },
    resolve: (payload, args, { operation }) => ({ ...payload, item: operation.inLocale(payload.item, args.locale) }),
    subscribe(_root, args, { operation }): AsyncIterableIterator<Change> {
      const { after, filter, id } = given(args);
      const channels = [{ filter, id, slug: collection.slug }];
      const subscription = operation.feed.subscribe(operation.visit, {
        channels,
        after,
        locale: oneLocale(args.locale),
      });
      const changes = changesOf(subscription, operation);
      return {
        next: () => changes.next(),
        // A generator's own `return` waits for the next event, which may never come.
        return() {
          subscription.close();
          return changes.return(undefined);
        },
        [Symbol.asyncIterator]() {
          return this;
        },
      };
    },
  };
}
