import { type ParsedLocation, redirect } from "@tanstack/react-router";
import type { Clients } from "../api/clients.ts";
import { accountQuery, collectionsQuery, isSignedOut, preferencesQuery, setupQuery } from "../api/queries.ts";

interface Loading {
  context: Clients;
  location: ParsedLocation;
}

/** A loader and not `beforeLoad`, which would keep the screen's code from loading meanwhile. */
export async function loadWorkspace({ context: { queryClient, live }, location }: Loading): Promise<void> {
  void queryClient.prefetchQuery(preferencesQuery);
  try {
    await Promise.all([
      queryClient.ensureQueryData(accountQuery),
      queryClient.ensureQueryData(collectionsQuery),
      live.mark(),
    ]);
  } catch (error) {
    if (!isSignedOut(error)) throw error;
    throw redirect({
      to: "/sign-in",
      search: { next: location.href === "/" ? undefined : location.href },
      replace: true,
    });
  }
}

/** Without a session this fails too, and `loadWorkspace` redirects. */
export async function loadPreferences({ context: { queryClient } }: Loading): Promise<void> {
  await queryClient.prefetchQuery(preferencesQuery);
}

export async function requireSetUp({ context: { queryClient } }: Loading): Promise<void> {
  if ((await queryClient.ensureQueryData(setupQuery)).needed) throw redirect({ to: "/setup", replace: true });
}

export async function requireNotSetUp({ context: { queryClient } }: Loading): Promise<void> {
  if (!(await queryClient.ensureQueryData(setupQuery)).needed) throw redirect({ to: "/", replace: true });
}

// An import yields even when its module is there. A rename of the collection runs the loader again, and on a busy
// machine that pause would be long enough for the router to put its spinner in the place of the open form.
let presenters: Promise<typeof import("../features/field-types/presenters.ts")> | undefined;

/** Fetches the editors of a row form with the form itself, so that it appears whole. */
export async function loadEditors({ queryClient }: Clients, slug: string): Promise<void> {
  const [collections, { preloadEditors }] = await Promise.all([
    queryClient.ensureQueryData(collectionsQuery).catch(() => []),
    (presenters ??= import("../features/field-types/presenters.ts")),
  ]);
  await preloadEditors(collections.find((collection) => collection.slug === slug)?.fields ?? []);
}
