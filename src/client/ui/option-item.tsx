import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { ListBoxItem } from "react-aria-components/ListBox";
import type { Option } from "./option.ts";
import "./popover.css";

export function OptionItem({ id, label, detail, icon: Icon }: Option): ReactNode {
  return (
    <ListBoxItem id={id} textValue={label} className="option">
      {Icon && <Icon />}
      <bdi className="truncate">{label}</bdi>
      {detail && <bdi className="option-detail truncate">{detail}</bdi>}
      <Check className="option-check" />
    </ListBoxItem>
  );
}
