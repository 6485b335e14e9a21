import { createRoute } from "@tanstack/react-router";
import { NotFound } from "../features/failures/not-found.tsx";
import { signedIn } from "./parent-routes.ts";

const importNew = createRoute({ getParentRoute: () => signedIn, path: "import", component: NotFound });

export const filePages = [importNew] as const;
