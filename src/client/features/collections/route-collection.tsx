import { useLingui } from "@lingui/react/macro";
import { useNavigate, useParams } from "@tanstack/react-router";
import { createContext, type ReactNode, use, useEffect, useState } from "react";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import { useCollections } from "../../api/use-workspace.ts";
import { NotFound } from "../failures/not-found.tsx";

const Context = createContext<CollectionView | undefined>(undefined);

/** Provides the collection that the URL names. If it is renamed meanwhile, the URL follows and the screen stays. */
export function RouteCollection({ children }: { children: ReactNode }): ReactNode {
  const { t } = useLingui();
  const navigate = useNavigate();
  const slug = useParams({ strict: false, select: (params) => params.slug });
  const collections = useCollections();

  const [known, setKnown] = useState<{ slug: string; id: string }>();
  const followed = collections.find(({ id }) => id === known?.id && known.slug === slug);
  const collection = followed ?? collections.find((each) => each.slug === slug);
  if (collection && !followed) setKnown({ slug: collection.slug, id: collection.id });

  const renamedTo = collection?.slug === slug ? undefined : collection?.slug;
  useEffect(() => {
    if (!renamedTo) return;
    void navigate({ to: ".", params: { slug: renamedTo }, search: true, replace: true, ignoreBlocker: true });
  }, [navigate, renamedTo]);

  if (!collection) return <NotFound title={t`Collection not found`} />;
  return (
    <Context key={collection.id} value={collection}>
      {children}
    </Context>
  );
}

export function useRouteCollection(): CollectionView {
  const collection = use(Context);
  if (!collection) throw new Error("useRouteCollection needs a <RouteCollection> above it.");
  return collection;
}
