/** Characters of unchanged text to show on either side of a change. */
const CONTEXT = 60;

export interface TextDifference {
  before: string;
  removed: string;
  added: string;
  after: string;
}

function wordsOf(text: string): string[] {
  return Array.from(new Intl.Segmenter(undefined, { granularity: "word" }).segment(text), ({ segment }) => segment);
}

function sharedCount(a: readonly string[], b: readonly string[]): number {
  const differing = a.findIndex((word, index) => word !== b[index]);
  return differing === -1 ? a.length : differing;
}

/** The first words, up to the length of the context, with an ellipsis for the rest. */
function near(words: readonly string[]): string[] {
  let length = 0;
  const count = words.findIndex((word) => (length += word.length) > CONTEXT);
  return count === -1 ? [...words] : [...words.slice(0, count), "…"];
}

/** The stretch of whole words from the first difference to the last, with a little of what surrounds it. */
export function textDifference(from: string, to: string): TextDifference {
  const [old, fresh] = [wordsOf(from), wordsOf(to)];
  const start = sharedCount(old, fresh);
  const end = sharedCount(old.slice(start).toReversed(), fresh.slice(start).toReversed());
  return {
    before: near(old.slice(0, start).toReversed()).toReversed().join(""),
    removed: old.slice(start, old.length - end).join(""),
    added: fresh.slice(start, fresh.length - end).join(""),
    after: near(old.slice(old.length - end)).join(""),
  };
}
