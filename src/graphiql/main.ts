import { createTransport } from "@graphiql/toolkit";
import { GraphiQL } from "graphiql";
import "graphiql/setup-workers/vite";
import "graphiql/style.css";
import { createClient } from "graphql-ws";
import { createElement } from "react";
import { createRoot } from "react-dom/client";

// The page is served at the endpoint itself, and the admin's session cookie signs it in.
const url = location.origin + location.pathname;
const transport = createTransport({
  url,
  supportedMethods: ["POST"],
  enableIncrementalDelivery: false,
  subscriptionClient: createClient({ url: url.replace(/^http/, "ws") }),
});
const initialQuery = new URLSearchParams(location.search).get("query") ?? undefined;

const root = document.getElementById("root");
if (root) createRoot(root).render(createElement(GraphiQL, { transport, initialQuery }));
