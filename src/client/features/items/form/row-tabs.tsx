import { useLingui } from "@lingui/react/macro";
import { useLocation } from "@tanstack/react-router";
import { type ReactNode, useState } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components/Tabs";
import { useFormats } from "../../../i18n/use-formats.ts";
import { Badge } from "../../../ui/badge.tsx";
import { Contained } from "../../failures/crash-state.tsx";

export interface RowTab {
  /** A link opens it by this as its hash. */
  id: string;
  label: string;
  count?: number | undefined;
  content: ReactNode;
}

/** A tab loads when it is first shown, and then stays behind the others with whatever was typed in it. */
export function RowTabs({ tabs }: { tabs: readonly RowTab[] }): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  const [chosen, setChosen] = useState(useLocation({ select: ({ hash }) => hash }));
  const selected = (tabs.find(({ id }) => id === chosen) ?? tabs[0])?.id;
  const [visited, setVisited] = useState([tabs[0]?.id]);
  if (!visited.includes(selected)) setVisited([...visited, selected]);

  return (
    <Tabs className="row-tabs" selectedKey={selected} onSelectionChange={(key) => setChosen(String(key))}>
      <TabList className="row-tab-list" aria-label={t({ message: "Row", comment: "One record of a collection" })}>
        {tabs.map(({ id, label, count }) => (
          <Tab key={id} id={id} className="row-tab">
            {label}
            {count ? <Badge>{formats.number(count)}</Badge> : null}
          </Tab>
        ))}
      </TabList>
      {tabs.map(({ id, content }) => (
        <TabPanel key={id} id={id} className="row-tab-panel" shouldForceMount={visited.includes(id)}>
          <Contained>{content}</Contained>
        </TabPanel>
      ))}
    </Tabs>
  );
}
