import type { MessageDescriptor } from "@lingui/core";
import type { LucideIcon } from "lucide-react";
import type { ComponentType } from "react";
import type { FieldInput, Json } from "../../../domain/collection.ts";
import type { Problem } from "../../../domain/errors/problem.ts";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import type { FieldProps } from "../../ui/field.tsx";
import type { LazyComponent } from "../../ui/lazy-component.tsx";

/** A field's value, as a cell shows it and an editor holds it. */
export interface Entry {
  /** As the API takes it. */
  value: Json;
  /** What stands for the value on screen: the characters typed, or a related row's title. */
  text?: string | undefined;
  /** Set while what was typed is not a value of the type. */
  problem?: Problem | undefined;
}

export interface CellProps {
  field: FieldInput;
  /** Its value is never null. */
  entry: Entry;
  /** -1 keeps a link out of the tab order, in a grid that has keys of its own. */
  tabIndex?: number | undefined;
}

export interface EditorProps extends FieldProps {
  field: FieldInput;
  entry: Entry;
  onChange: (entry: Entry) => void;
}

/** Everything that the admin knows about one field type. */
export interface FieldPresenter {
  name: MessageDescriptor;
  /** What it is for, to someone choosing a type. */
  hint: MessageDescriptor;
  icon: LucideIcon;
  Cell: ComponentType<CellProps>;
  /** Lazy, so that a list does not pay for it. */
  Editor: LazyComponent<EditorProps>;
  /** Of its column, in rem. It is fixed so that nothing shifts as rows arrive. */
  width: number;
  /** Its column lines up by the last digit. */
  numeric?: true;
  /** A default that the server works out when a row is made. */
  computedDefault?: { value: string; label: MessageDescriptor };
  /** Its GraphQL selection. Default: the field's name. */
  select?: (field: FieldInput, collections: readonly CollectionView[]) => string;
  /** Reads what `select` gave, unless that is null. Default: it is the value. */
  read?: (selected: Json) => Entry;
  /** The path to sort by, or undefined if there is none. Default: the field's name. */
  sortPath?: (field: FieldInput, collections: readonly CollectionView[]) => string | undefined;
}
