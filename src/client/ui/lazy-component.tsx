import { type ComponentType, lazy, type ReactNode, useState } from "react";

export interface LazyComponent<Props> {
  (props: Props): ReactNode;
  preload: () => Promise<unknown>;
}

/** Like `React.lazy`, but it can be fetched ahead, and then renders without suspending at all. */
export function lazyComponent<Props extends object>(load: () => Promise<ComponentType<Props>>): LazyComponent<Props> {
  let loaded: ComponentType<Props> | undefined;
  const preload = async (): Promise<ComponentType<Props>> => (loaded ??= await load());
  const Suspending: ComponentType<Props> = lazy(async () => ({ default: await preload() }));

  function Lazy(props: Props): ReactNode {
    // Chosen once: swapping one for the other later would remount the component and lose its focus.
    const [Component] = useState(() => loaded ?? Suspending);
    return <Component {...props} />;
  }
  return Object.assign(Lazy, { preload });
}
