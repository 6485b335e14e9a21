import { createFormats, type Formats } from "./formats.ts";
import { type AdminLocale, getAdminLocale } from "./runtime.ts";
import { useAdminLocale } from "./use-admin-locale.ts";

const shared = new WeakMap<AdminLocale, Formats>();

/** The formats in effect, for code outside a component. */
export function getFormats(adminLocale: AdminLocale = getAdminLocale()): Formats {
  const formats = shared.get(adminLocale) ?? createFormats(adminLocale);
  shared.set(adminLocale, formats);
  return formats;
}

export function useFormats(): Formats {
  return getFormats(useAdminLocale());
}
