import { Redis } from "ioredis";
import { CHANNEL, type Connect } from "./transport.ts";

export function redisTransport(url: string): Connect {
  return async (events) => {
    // A message that waited for Redis to come back would be stale, and the queue would grow without bound.
    const options = { lazyConnect: true, enableOfflineQueue: false, commandTimeout: 2000, autoResubscribe: false };
    const publisher = new Redis(url, options);
    const subscriber = new Redis(url, options);
    // Redis shares its channels among all its databases.
    const channel = `${CHANNEL}:${publisher.options.db ?? 0}`;
    let warned = false;
    let subscribed: Promise<unknown> | undefined;
    function warn(error: unknown): void {
      if (!warned) events.warn(error);
      warned = true;
    }
    publisher.on("error", warn);
    subscriber.on("error", warn).on("message", (_channel: string, message: string) => events.receive(message));
    subscriber.on("ready", () => {
      warned = false;
      subscribed = subscriber.subscribe(channel).catch(warn);
    });
    await Promise.allSettled([publisher.connect(), subscriber.connect()]);
    await subscribed;
    return {
      async send(message) {
        await publisher.publish(channel, message);
      },
      async close() {
        publisher.disconnect();
        subscriber.disconnect();
      },
    };
  };
}
