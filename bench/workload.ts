// The data of every measure: `authors`, and `posts` with a 500-character body, an index on `views`, and an author.

export const AUTHORS = 1000;
export const POSTS = 100_000;

export interface Post {
  title: string;
  body: string;
  views: number;
  published: boolean;
  author: number;
}

/** A small seeded generator, so that each run and each product gets the same rows. */
function randomFrom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x297a2d39;
    return ((state ^ (state >>> 13)) >>> 0) / 2 ** 32;
  };
}

const VOCABULARY = 50_000;
const CONSONANTS = "ttnnssrrhldcmfpgwbvk";
const VOWELS = "eeeaaooiiuy";

/** Made-up words, from the commonest at rank 0 to the rarest. */
export const WORDS = Array.from({ length: VOCABULARY }, (_, rank) => {
  const random = randomFrom(rank);
  const pick = (letters: string): string => letters.charAt(random() * letters.length);
  const syllable = (): string => pick(CONSONANTS) + pick(VOWELS) + (random() < 0.4 ? pick(CONSONANTS) : "");
  return Array.from({ length: 1 + Math.floor(Math.log10(rank + 1) * 0.6) }, syllable).join("");
});

export function post(number: number): Post {
  const random = randomFrom(VOCABULARY + number);
  // As in real text, a word's frequency falls with its rank.
  const word = (): string => WORDS[Math.floor(VOCABULARY ** random()) - 1] ?? "";
  let body = word();
  while (body.length < 500) body += ` ${word()}`;
  return {
    title: `Post ${number} ${word()} ${word()}`,
    body: body.slice(0, 500),
    views: Math.floor(random() * 1_000_000),
    published: random() < 0.5,
    author: 1 + Math.floor(random() * AUTHORS),
  };
}

/** Sends rows 1 to `count` in batches. */
export async function inBatches<T>(
  count: number,
  row: (number: number) => T,
  send: (rows: T[]) => Promise<unknown>,
): Promise<void> {
  for (let from = 1; from <= count; from += 1000) {
    await send(Array.from({ length: Math.min(1000, count - from + 1) }, (_, at) => row(from + at)));
  }
}
