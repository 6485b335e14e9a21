import { Failure } from "../../domain/errors/failure.ts";
import { publicErrorOf } from "../errors/report-error.ts";
import type { Items } from "../items/items.ts";
import { ApiError, type Items as PublicItems } from "./api.ts";

/** The small, stable part of the items service that extensions see. `current` gives it as of this moment. */
export function itemsFacade(current: () => Promise<Items>): PublicItems {
  async function run<T>(options: { locale?: string } | undefined, work: (items: Items) => Promise<T>): Promise<T> {
    try {
      return await work((await current()).inLocale(options?.locale));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const { message, code, details } = publicErrorOf(error);
      throw new ApiError(message, { code, details });
    }
  }
  /** As a request would bring it: a `Date` becomes its ISO text. */
  const asJson = (data: object): unknown => JSON.parse(JSON.stringify(data));

  return {
    list: (slug, query) => run(query, (items) => items.list(slug, query)),
    count: (slug, query) => run(query, (items) => items.count(slug, query)),
    get: (slug, id, options) => run(options, (items) => items.get(slug, id)),
    create: (slug, data, options) => run(options, (items) => items.create(slug, asJson(data))),
    update(slug, id, data, options) {
      const expected = options?.expectedUpdatedAt;
      return run(options, (items) => items.update(slug, id, asJson(data), expected ? { updatedAt: [expected] } : {}));
    },
    delete: (slug, id) => run(undefined, (items) => items.delete(slug, id)),
  };
}
