import type { ReactNode } from "react";
import { Header, Menu, MenuItem, MenuSection, MenuTrigger, Popover } from "react-aria-components/Menu";
import type { Option } from "../../../../ui/option.ts";
import "../../../../ui/popover.css";

interface ChoiceMenuProps<Id extends string> {
  groups: readonly { title?: string; options: readonly Option<Id>[] }[];
  onChoose: (id: Id) => void;
  /** The button that opens it. */
  children: ReactNode;
}

/** A menu of things to add or insert. */
export function ChoiceMenu<Id extends string>({ groups, onChoose, children }: ChoiceMenuProps<Id>): ReactNode {
  return (
    <MenuTrigger>
      {children}
      <Popover className="popover" offset={4}>
        <Menu className="options">
          {groups
            .filter(({ options }) => options.length > 0)
            .map(({ title, options }) => (
              <MenuSection key={title ?? ""}>
                {title && <Header className="menu-heading">{title}</Header>}
                {options.map(({ id, label, icon: Icon }) => (
                  <MenuItem key={id} className="option" textValue={label} onAction={() => onChoose(id)}>
                    {Icon && <Icon />}
                    <bdi className="truncate">{label}</bdi>
                  </MenuItem>
                ))}
              </MenuSection>
            ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
