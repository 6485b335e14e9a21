import { useLingui } from "@lingui/react/macro";
import { Variable } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../../../../ui/icon-button.tsx";
import { ChoiceMenu } from "./choice-menu.tsx";
import { referenceTo } from "./flow-draft.ts";
import type { Reference, References } from "./use-references.ts";

interface ReferenceMenuProps {
  /** Of the input that it serves. */
  label: string;
  references: References;
  accepts?: (reference: Reference) => boolean;
  onChoose: (template: string) => void;
}

export function ReferenceMenu({ label, references, accepts = () => true, onChoose }: ReferenceMenuProps): ReactNode {
  const { t } = useLingui();
  const groups = references.groups.map(({ title, references: all }) => ({
    title,
    options: all.filter(accepts).map(({ path, label }) => ({ id: path, label })),
  }));
  const isEmpty = groups.every(({ options }) => options.length === 0);
  return (
    <ChoiceMenu groups={groups} onChoose={(path) => onChoose(referenceTo(path))}>
      <IconButton variant="secondary" icon={Variable} isDisabled={isEmpty} label={t`Insert a value into ${label}`} />
    </ChoiceMenu>
  );
}
