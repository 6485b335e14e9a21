// Over HTTP/1.1 a browser opens six connections to a server at most, so one tab reads the feed for all.
// They choose it by messages alone: Web Locks need HTTPS, and some phones have no shared workers.
import { randomId } from "./random-id.ts";

/** Of two tabs that both hold, the later term wins, and then the greater id. */
interface Claim {
  term: number;
  tab: string;
}

type Message<News> = { userId: string } & (
  | { type: "ask" | "resign" }
  /** Everything that the holder sends is also its claim. */
  | { type: "hold"; claim: Claim; news: News }
);

export interface ElectionOptions<News> {
  channel: BroadcastChannel;
  userId: string;
  /** Starts the work that only one tab is to do, and gives the function that stops it. */
  hold: (tell: (news: News) => void) => () => void;
  /** What the holder says to a tab that asks whether it is still there. */
  summary: () => News;
  onNews: (news: News) => void;
  /** A tab of this browser is signed in as someone else. */
  onStranger: () => void;
}

const FIRST_ANSWER_MS = 200;
const ASK_EVERY_MS = 2000;
/** The holder answers on a message and not on a timer, so it is prompt even when the browser slows a hidden tab. */
const ANSWER_MS = 2000;
const SUCCESSION_MS = 150;

function outranks(a: Claim, b: Claim): boolean {
  return a.term === b.term ? a.tab > b.tab : a.term > b.term;
}

/** Takes part until the returned function is called. A holder that closes, freezes or crashes is replaced. */
export function joinElection<News>(options: ElectionOptions<News>): () => void {
  const { channel, userId, hold, summary, onNews, onStranger } = options;
  const tab = randomId();
  const strangers = new Set<string>();
  let term = 0;
  let release: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  // oxlint-disable-next-line unicorn/require-post-message-target-origin -- A channel has only its own origin.
  const send = (message: Message<News>): void => channel.postMessage(message);
  const tell = (news: News): void => send({ type: "hold", userId, claim: { term, tab }, news });

  function after(delay: number, action: () => void): void {
    clearTimeout(timer);
    timer = setTimeout(action, delay);
  }

  function ask(patience: number): void {
    send({ type: "ask", userId });
    after(patience, takeOver);
  }

  function takeOver(): void {
    term++;
    release = hold(tell);
    tell(summary());
  }

  function stepDown(): void {
    release?.();
    release = undefined;
  }

  channel.addEventListener("message", ({ data: message }: MessageEvent<Message<News>>) => {
    if (message.userId !== userId) {
      if (strangers.size < strangers.add(message.userId).size) onStranger();
    } else if (release && (message.type !== "hold" || !outranks(message.claim, { term, tab }))) {
      tell(summary());
    } else if (message.type === "hold") {
      stepDown();
      term = Math.max(term, message.claim.term);
      after(ASK_EVERY_MS, () => ask(ANSWER_MS));
      onNews(message.news);
    } else if (message.type === "resign") {
      after(Math.random() * SUCCESSION_MS, takeOver);
    }
  });

  ask(FIRST_ANSWER_MS);
  return () => {
    clearTimeout(timer);
    if (release) send({ type: "resign", userId });
    stepDown();
    channel.close();
  };
}
