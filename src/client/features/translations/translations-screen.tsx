import { Trans, useLingui } from "@lingui/react/macro";
import { useQuery } from "@tanstack/react-query";
import { useNavigate, useSearch } from "@tanstack/react-router";
import { Download, Lock, Plus, Upload } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { TranslationEntry } from "../../../domain/wire/translations.ts";
import { useAccount } from "../../api/use-workspace.ts";
import { ButtonLink } from "../../ui/button-link.tsx";
import { Button } from "../../ui/button.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { LeaveGuard } from "../../ui/leave-guard.tsx";
import { Loading } from "../../ui/loading.tsx";
import { Notice } from "../../ui/notice.tsx";
import { useDocumentTitle } from "../../ui/use-document-title.ts";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { FailureState } from "../failures/failure-state.tsx";
import { ExportDialog } from "./export-dialog.tsx";
import { TranslationGrid } from "./grid/translation-grid.tsx";
import { UnsavedTexts } from "./grid/unsaved-texts.tsx";
import { useGrid } from "./grid/use-grid.ts";
import { ImportDialog } from "./import-dialog.tsx";
import { DeleteKeyDialog, NewKeyDialog, RenameKeyDialog } from "./key-dialogs.tsx";
import { NoKeys, NoMatches } from "./no-keys.tsx";
import { TranslationsFilters } from "./translations-filters.tsx";
import { TranslationsFooter } from "./translations-footer.tsx";
import { translationsQuery } from "./translations-query.ts";
import "./translations-screen.css";
import type { TranslationsView } from "./translations-view.ts";
import { useContentLocales } from "./use-content-locales.ts";

type OpenDialog = { kind: "new" | "import" | "export" } | { kind: "rename" | "delete"; key: string };

const NONE: TranslationEntry[] = [];

export function TranslationsScreen(): ReactNode {
  const { t } = useLingui();
  const title = t({ message: "Translations", comment: "The texts of the team’s own apps" });
  useDocumentTitle(title);
  if (useAccount().admin) return <Translations title={title} />;
  return <EmptyState icon={Lock} heading="h1" title={t`Translations are for administrators`} />;
}

function Translations({ title }: { title: string }): ReactNode {
  const view = useSearch({ from: "/signed-in/translations" });
  const navigate = useNavigate();
  const { data, error, refetch } = useQuery(translationsQuery);
  const locales = useContentLocales();
  const entries = data?.entries ?? NONE;
  const grid = useGrid(entries, view, locales);
  const [dialog, setDialog] = useState<OpenDialog>();
  const onClose = (): void => setDialog(undefined);
  const retry = (): void => void refetch();

  function show(change: TranslationsView): void {
    void navigate({ to: "/translations", search: { ...view, ...change }, replace: true });
  }

  function content(): ReactNode {
    if (!data) return error ? <FailureState error={error} onRetry={retry} /> : <Loading />;
    if (grid.rows.length > 0) {
      return (
        <TranslationGrid
          grid={grid}
          entries={entries}
          onRename={(key) => setDialog({ kind: "rename", key })}
          onDelete={(key) => setDialog({ kind: "delete", key })}
        />
      );
    }
    if (entries.length === 0) return <NoKeys sourceLocale={locales[0]} />;
    return <NoMatches view={view} onClear={() => show({ q: undefined, status: undefined })} />;
  }

  return (
    <div className="translations-screen">
      <div className="bar" data-edge="top">
        <h1>{title}</h1>
        <div className="cluster">
          <Button icon={Upload} onPress={() => setDialog({ kind: "import" })}>
            <Trans comment="Button: read a file in">Import</Trans>
          </Button>
          <Button icon={Download} isDisabled={entries.length === 0} onPress={() => setDialog({ kind: "export" })}>
            <Trans comment="Button: save as a file">Export</Trans>
          </Button>
          <Button variant="primary" icon={Plus} onPress={() => setDialog({ kind: "new" })}>
            <Trans context="translations">New key</Trans>
          </Button>
        </div>
      </div>
      {entries.length > 0 && <TranslationsFilters {...{ entries, locales, view }} onChange={show} />}
      {locales.length === 1 && (
        <Notice
          action={
            <ButtonLink to="/settings">
              <Trans>Add a language</Trans>
            </ButtonLink>
          }
        >
          <Trans>The workspace has only one language so far.</Trans>
        </Notice>
      )}
      {data && <FailureNotice error={error} onRetry={retry} />}
      <UnsavedTexts drafts={grid.drafts} entries={entries} />
      {content()}
      {grid.rows.length > 0 && <TranslationsFooter grid={grid} />}

      {dialog?.kind === "new" && <NewKeyDialog locale={locales[0]} onSaved={grid.reveal} {...{ entries, onClose }} />}
      {dialog?.kind === "rename" && <RenameKeyDialog from={dialog.key} onSaved={grid.reveal} onClose={onClose} />}
      {dialog?.kind === "delete" && <DeleteKeyDialog name={dialog.key} onClose={onClose} />}
      {dialog?.kind === "import" && <ImportDialog locales={locales} onClose={onClose} />}
      {dialog?.kind === "export" && <ExportDialog locales={locales} proposed={view.locale} onClose={onClose} />}
      <LeaveGuard isDirty={grid.isDirty} />
    </div>
  );
}
