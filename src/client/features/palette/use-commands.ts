import { useLingui } from "@lingui/react/macro";
import { useNavigate } from "@tanstack/react-router";
import { FileSpreadsheet, Keyboard, LogOut, Monitor, Moon, Plus, Sun, Table2 } from "lucide-react";
import { useAccount } from "../../api/use-workspace.ts";
import { chooseTheme } from "../../ui/theme.ts";
import { useSortedCollections } from "../collections/use-sorted-collections.ts";
import type { Command, CommandGroup } from "./command.ts";
import { usePageCommands } from "./use-page-commands.ts";

export interface ShellActions {
  onShowShortcuts: () => void;
  onSignOut: () => void;
}

/** Everything that the user may do from the palette. `current` is the slug of the collection on screen. */
export function useCommands(current: string | undefined, { onShowShortcuts, onSignOut }: ShellActions): CommandGroup[] {
  const { t } = useLingui();
  const navigate = useNavigate();
  const { admin } = useAccount();
  const collections = useSortedCollections();

  const lists = collections.map(({ collection: { slug }, label }): Command => ({
    id: `list ${slug}`,
    icon: Table2,
    label,
    run: () => navigate({ to: "/collections/$slug", params: { slug } }),
  }));
  const newRows = collections
    .filter(({ collection }) => collection.can.create)
    .map(({ collection: { slug }, label: collection }): Command => ({
      id: `new ${slug}`,
      icon: Plus,
      label: t`New row in ${collection}`,
      onlyBySearch: slug !== current,
      // The list behind the form keeps its filter and sort.
      run: () => navigate({ to: "/collections/$slug/-/new", params: { slug }, search: slug === current || {} }),
    }));
  const newCollections: Command[] = [
    { id: "design", icon: Plus, label: t`New collection`, run: () => navigate({ to: "/settings/collections/-/new" }) },
    { id: "import", icon: FileSpreadsheet, label: t`Import a file`, run: () => navigate({ to: "/import" }) },
  ];
  const actions: Command[] = [
    ...newRows,
    ...(admin ? newCollections : []),
    { id: "light", icon: Sun, label: t`Switch to the light theme`, run: () => chooseTheme("light") },
    { id: "dark", icon: Moon, label: t`Switch to the dark theme`, run: () => chooseTheme("dark") },
    { id: "system", icon: Monitor, label: t`Follow the system’s theme`, run: () => chooseTheme("system") },
    { id: "shortcuts", icon: Keyboard, label: t`Keyboard shortcuts`, run: onShowShortcuts },
    { id: "sign-out", icon: LogOut, label: t`Sign out`, run: onSignOut },
  ];

  return [
    { title: t`Collections`, commands: lists },
    {
      title: t({ message: "Pages", comment: "Heading in the command palette: the admin’s screens" }),
      commands: usePageCommands(),
    },
    { title: t({ message: "Commands", comment: "Heading in the command palette" }), commands: actions },
  ];
}
