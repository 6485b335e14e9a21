import { useLingui } from "@lingui/react/macro";
import { KeyRound } from "lucide-react";
import { type Attribute, attributesOf, type Collection, type FieldInput } from "../../../domain/collection.ts";
import { findAttribute, findField } from "../../../domain/collection.ts";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import { useCollections } from "../../api/use-workspace.ts";
import type { Option } from "../../ui/option.ts";
import { useLabels } from "../collections/use-labels.ts";
import { presenterOf } from "../field-types/presenters.ts";
import type { FilterSchema } from "./write-filter.ts";

/** Where a path leads. Its `id` is the path in its usual spelling. */
export interface FilterField extends Option {
  attribute: Attribute;
  /** What its values are edited and shown as. */
  field: FieldInput;
}

export interface FilterFields extends FilterSchema {
  find: (path: string) => FilterField | undefined;
  /** Own fields and those one relation away, and one step further along the chosen path, so any depth can be reached. */
  choicesAround: (path: string | null) => FilterField[];
}

function readablePart(collection: CollectionView): Collection {
  return { ...collection, fields: collection.fields.filter(({ can }) => can.read) };
}

/** The fields that the user may filter a collection by. */
export function useFilterFields(view: CollectionView): FilterFields {
  const { t } = useLingui();
  const labels = useLabels();
  const collection = readablePart(view);
  const collections = useCollections()
    .filter(({ can }) => can.read)
    .map(readablePart);
  const systemLabels: Record<string, string> = {
    id: t({ message: "ID", comment: "A row’s identifier" }),
    createdAt: t({ message: "Created", comment: "When a row was made" }),
    updatedAt: t({ message: "Updated", comment: "When a row last changed" }),
    ownerId: t({ message: "Owner", comment: "The user to whom a row belongs" }),
  };

  const behind = (parent: FilterField | undefined): Collection | undefined =>
    parent ? collections.find(({ slug }) => slug === parent.attribute.to) : collection;

  function step(from: Collection, attribute: Attribute, parent: FilterField | undefined): FilterField {
    const { name, type } = attribute;
    const own = findField(from, name);
    const label = own ? labels.field(own) : (systemLabels[name] ?? name);
    const field = own ?? { name, type: type === "id" ? "text" : type };
    return {
      id: parent ? `${parent.id}.${name}` : name,
      label: parent ? `${parent.label} › ${label}` : label,
      icon: type === "id" ? KeyRound : presenterOf(field).icon,
      attribute,
      field,
    };
  }

  function stepsFrom(parent?: FilterField): FilterField[] {
    const from = behind(parent);
    if (!from) return [];
    // Not a stored collection, but a flow's stand-in for one value: it has no id and no times.
    if (from.id === "") return from.fields.map((field) => step(from, field, parent));
    const [id, ...others] = attributesOf(from).map((attribute) => step(from, attribute, parent));
    return id ? [...others, id] : others;
  }

  /** Every step of a path, or none if one of them is gone. */
  function walk(path: string): FilterField[] {
    const steps: FilterField[] = [];
    for (const name of path.split(".")) {
      const from = behind(steps.at(-1));
      const attribute = from && findAttribute(from, name);
      if (!from || !attribute) return [];
      steps.push(step(from, attribute, steps.at(-1)));
    }
    return steps;
  }

  function choicesAround(path: string | null): FilterField[] {
    const own = stepsFrom();
    const further = [...walk(path ?? "").reverse(), ...own].flatMap((parent) => stepsFrom(parent));
    return [...new Map([...own, ...further].map((choice) => [choice.id, choice])).values()];
  }

  return { collection, collections, find: (path) => walk(path).at(-1), choicesAround };
}
