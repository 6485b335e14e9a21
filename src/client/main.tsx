import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { installStyles } from "./ui/install-styles.ts";
import { createClients } from "./api/clients.ts";
import { App } from "./app/app.tsx";
import { createAdminRouter } from "./app/router.tsx";
import { bootAdminLocale } from "./i18n/runtime.ts";

installStyles();
const localeReady = bootAdminLocale();
const clients = createClients();
const router = createAdminRouter(clients);
// The first screen's code and data travel while the translations do.
void router.load();

// Not a top-level await: lazy chunks import from this one, and would wait for it.
void localeReady.then(() => {
  const root = document.getElementById("root");
  if (!root) throw new Error("index.html has no #root element.");
  createRoot(root).render(
    <StrictMode>
      <App clients={clients} router={router} />
    </StrictMode>,
  );
});
