import { useQuery } from "@tanstack/react-query";
import { useParams } from "@tanstack/react-router";
import type { ReactNode } from "react";
import type { Flow } from "../../../../domain/wire/flows.ts";
import { NotFound } from "../../failures/not-found.tsx";
import { Loaded } from "../loaded.tsx";
import { flowsQuery } from "../queries.ts";

/** Shows the flow that the URL names. */
export function RouteFlow({ Shown }: { Shown: (props: { flow: Flow }) => ReactNode }): ReactNode {
  const { id } = useParams({ strict: false });
  return (
    <Loaded query={useQuery(flowsQuery)} heading="h1">
      {(flows) => {
        const flow = flows.find((each) => each.id === id);
        return flow ? <Shown key={id} flow={flow} /> : <NotFound />;
      }}
    </Loaded>
  );
}
