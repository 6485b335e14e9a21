import { useLingui } from "@lingui/react/macro";
import { Search, X } from "lucide-react";
import { type ReactNode, useRef } from "react";
import "./field.css";
import { IconButton } from "./icon-button.tsx";

interface SearchInputProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

export function SearchInput({ label, value, onChange }: SearchInputProps): ReactNode {
  const { t } = useLingui();
  const input = useRef<HTMLInputElement>(null);
  function clear(): void {
    onChange("");
    input.current?.focus();
  }
  return (
    <div className="control search-input">
      <Search />
      <input
        ref={input}
        type="search"
        dir={value ? "auto" : undefined}
        aria-label={label}
        placeholder={label}
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
      {value && <IconButton icon={X} label={t`Clear search`} onPress={clear} />}
    </div>
  );
}
