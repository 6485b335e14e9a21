import type { LucideIcon } from "lucide-react";

/** One thing to choose in a select, a combo box or a segmented control. */
export interface Option<Id extends string = string> {
  id: Id;
  label: string;
  /** Shown after the label, more quietly. */
  detail?: string | undefined;
  icon?: LucideIcon;
}
