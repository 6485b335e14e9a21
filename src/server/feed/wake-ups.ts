import type { Bus } from "../bus/bus.ts";
import type { LogWatcher } from "./log-watcher.ts";

const TOPIC = "wake";

/** Gives the function to call after a commit. Other nodes get one message at a time, however quick the writes are. */
export function connectWakeUps(watcher: LogWatcher, bus: Bus): () => void {
  let sending = false;
  let owed = false;
  async function tellOthers(): Promise<void> {
    sending = true;
    while (owed) {
      owed = false;
      await bus.publishToOthers(TOPIC);
    }
    sending = false;
  }
  bus.subscribe(TOPIC, () => watcher.wake());
  return () => {
    watcher.wake();
    owed = true;
    if (!sending) void tellOthers();
  };
}
