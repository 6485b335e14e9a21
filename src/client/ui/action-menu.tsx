import { Ellipsis, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Menu, MenuItem, MenuTrigger, Popover } from "react-aria-components/Menu";
import { IconButton } from "./icon-button.tsx";
import "./popover.css";

export interface MenuAction {
  label: string;
  icon: LucideIcon;
  /** Without it, the action is shown but not available. */
  onAction: (() => void) | undefined;
  destructive?: boolean;
}

export function ActionMenu({ label, actions }: { label: string; actions: readonly MenuAction[] }): ReactNode {
  return (
    <MenuTrigger>
      <IconButton icon={Ellipsis} label={label} />
      <Popover className="popover" placement="bottom end" offset={4}>
        <Menu className="options">
          {actions.map(({ label, icon: Icon, destructive, onAction }) => (
            <MenuItem
              key={label}
              onAction={onAction}
              isDisabled={!onAction}
              className="option"
              textValue={label}
              data-danger={destructive}
            >
              <Icon />
              {label}
            </MenuItem>
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
