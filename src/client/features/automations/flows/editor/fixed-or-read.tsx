import { useLingui } from "@lingui/react/macro";
import { Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Json } from "../../../../../domain/collection.ts";
import type { FieldProps } from "../../../../ui/field.tsx";
import { IconButton } from "../../../../ui/icon-button.tsx";
import { TextField } from "../../../../ui/text-field.tsx";
import { ReferenceMenu } from "./reference-menu.tsx";
import { TemplateField } from "./template-field.tsx";
import type { Reference, References } from "./use-references.ts";

interface FixedOrReadProps extends FieldProps {
  value: Json;
  /** Null goes back to a fixed value. */
  onChange: (template: string | null) => void;
  references: References;
  accepts: (reference: Reference) => boolean;
  /** The input for a fixed value. */
  fixed: ReactNode;
  /** Further buttons. */
  children?: ReactNode;
}

/** A setting that is not free text: either fixed, in an input of its own kind, or one value that the run reads. */
export function FixedOrRead({
  value,
  onChange,
  references,
  accepts,
  fixed,
  children,
  ...field
}: FixedOrReadProps): ReactNode {
  const { t } = useLingui();
  const { label } = field;
  const template = typeof value === "string" && value.includes("{{") ? value : undefined;
  const back = template && (
    <IconButton icon={Undo2} label={t`Use a fixed value for ${label}`} onPress={() => onChange(null)} />
  );
  // Part of a response has to be named by typing.
  if (template && /\{\{\s*steps\.\w+\.body/.test(template)) {
    return (
      <TemplateField {...field} code value={template} references={references} onChange={onChange}>
        {back}
        {children}
      </TemplateField>
    );
  }
  return (
    <div className="input-line">
      {template ? <TextField {...field} isReadOnly value={references.explain(template) ?? template} /> : fixed}
      <ReferenceMenu label={label} references={references} accepts={accepts} onChoose={onChange} />
      {back}
      {children}
    </div>
  );
}
