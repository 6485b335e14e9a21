import { createContext, useCallback, useState } from "react";

export interface UnfinishedFilters {
  any: boolean;
  /** The last attempt to save that they held up. */
  refusal: object | undefined;
  report: (id: string, isUnfinished: boolean) => void;
  /** Saves, unless a half-filled condition would be dropped and leave the flow running for more rows than was meant. */
  guard: (save: () => void) => void;
}

export const UnfinishedFiltersContext = createContext<UnfinishedFilters | undefined>(undefined);

export function useUnfinishedFilters(): UnfinishedFilters {
  const [ids, setIds] = useState<readonly string[]>([]);
  const [refusal, setRefusal] = useState<object>();
  const report = useCallback((id: string, isUnfinished: boolean) => {
    setIds((current) => [...current.filter((other) => other !== id), ...(isUnfinished ? [id] : [])]);
  }, []);
  const any = ids.length > 0;
  return {
    any,
    refusal,
    report,
    guard(save) {
      setRefusal(any ? {} : undefined);
      if (!any) save();
    },
  };
}
