import { QueryClientProvider } from "@tanstack/react-query";
import { RouterProvider } from "@tanstack/react-router";
import type { ReactNode } from "react";
import { Provider as GraphqlProvider } from "urql";
import type { Clients } from "../api/clients.ts";
import { fetchPreferences } from "../api/queries.ts";
import { AdminLocaleProvider } from "../i18n/admin-locale-provider.tsx";
import { AdminLocaleSync } from "../i18n/admin-locale-sync.ts";
import { PreferencesProvider } from "../i18n/preferences-provider.tsx";
import type { AdminRouter } from "./router.tsx";

export function App({ clients, router }: { clients: Clients; router: AdminRouter }): ReactNode {
  return (
    <QueryClientProvider client={clients.queryClient}>
      <GraphqlProvider value={clients.graphql}>
        <PreferencesProvider fetchPreferences={fetchPreferences}>
          <AdminLocaleSync />
          <AdminLocaleProvider>
            <RouterProvider router={router} />
          </AdminLocaleProvider>
        </PreferencesProvider>
      </GraphqlProvider>
    </QueryClientProvider>
  );
}
