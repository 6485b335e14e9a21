export function parseTranslationsView({ q }: Record<string, unknown>): { q?: string } {
  return { q: typeof q === "string" ? q : undefined };
}
