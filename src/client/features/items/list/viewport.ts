import type { RowRange } from "./window-plan.ts";

/** Well under the tallest element that any browser lays out, also when zoomed. */
export const TALLEST = 4_000_000;
/** This close to either end, the scroll position is not scaled, so that wheel and finger arrive exactly. */
const EDGE = 100_000;
/** A longer step is the scrollbar's thumb. */
const LONGEST_STEP = 3000;
const REST_MS = 150;

/** Maps a position from one scrollable distance to another. */
export function rescale(position: number, from: number, to: number): number {
  if (from === to || position <= EDGE) return position;
  if (position >= from - EDGE) return to - (from - position);
  return Math.round(EDGE + ((position - EDGE) * (to - 2 * EDGE)) / (from - 2 * EDGE));
}

export interface View extends RowRange {
  rowSize: number;
  /** A row is drawn this many pixels above where an element as tall as all rows would have it. */
  shift: number;
}

/**
 * Scrolls through more rows than fit in an element. Small steps move the rows pixel for pixel; the thumb moves
 * through all of them, and is put right whenever scrolling rests.
 */
export class Viewport {
  #view: View = { first: 0, last: 0, rowSize: 36, shift: 0 };
  #element: HTMLElement | undefined;
  #total = 0;
  #scrollTop = 0;
  readonly #listeners = new Set<() => void>();

  readonly view = (): View => this.#view;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** A ref for the element that scrolls. Its `thead` is as tall as a row. */
  readonly attach = (element: HTMLElement | null): (() => void) | undefined => {
    if (!element) return undefined;
    this.#element = element;
    let rest: ReturnType<typeof setTimeout> | undefined;
    const onScroll = (): void => {
      this.#follow(element.scrollTop);
      clearTimeout(rest);
      rest = setTimeout(() => this.#excess() > 0 && this.scrollTo(this.offset()), REST_MS);
    };
    const observer = new ResizeObserver(() => this.#publish(this.#view.shift));
    observer.observe(element);
    element.addEventListener("scroll", onScroll, { passive: true });
    // The observer measures it. To do so here would lay the page out before the first rows are even asked for.
    this.#scrollTop = 0;
    this.#view = { ...this.#view, shift: 0 };
    return () => {
      clearTimeout(rest);
      observer.disconnect();
      element.removeEventListener("scroll", onScroll);
      this.#element = undefined;
    };
  };

  /** How far the rows are scrolled, in pixels of an element as tall as all of them. */
  offset(): number {
    return this.#scrollTop + this.#view.shift;
  }

  /** Call it once the element has its new height. `drift` scrolls by so many rows. */
  resize(total: number, drift: number): void {
    const wasScaled = this.#excess() > 0;
    const isChanged = total !== this.#total;
    this.#total = total;
    // Setting the position ends a flick of the finger, so it is left alone where it can be.
    if (drift !== 0 || (isChanged && (wasScaled || this.#excess() > 0)))
      this.scrollTo(this.offset() + drift * this.#view.rowSize);
  }

  scrollTo(offset: number): void {
    const element = this.#element;
    if (!element?.clientHeight) return;
    const room = element.scrollHeight - element.clientHeight;
    const excess = this.#excess();
    const wanted = Math.min(Math.max(offset, 0), room + excess);
    element.scrollTop = rescale(wanted, room + excess, room);
    this.#scrollTop = element.scrollTop;
    this.#publish(excess > 0 ? wanted - this.#scrollTop : 0);
  }

  /** Scrolls no further than it takes to show a row whole. */
  reveal(index: number): void {
    const { rowSize } = this.#view;
    const least = (index + 2) * rowSize - (this.#element?.clientHeight ?? 0);
    const wanted = Math.min(Math.max(this.offset(), least), index * rowSize);
    if (wanted !== this.offset()) this.scrollTo(wanted);
  }

  #excess(): number {
    return Math.max(0, this.#total * this.#view.rowSize - TALLEST);
  }

  #follow(scrollTop: number): void {
    const room = (this.#element?.scrollHeight ?? 0) - (this.#element?.clientHeight ?? 0);
    const isStep = Math.abs(scrollTop - this.#scrollTop) < LONGEST_STEP && scrollTop > 0 && scrollTop < room - 1;
    this.#scrollTop = scrollTop;
    this.#publish(isStep ? this.#view.shift : rescale(scrollTop, room, room + this.#excess()) - scrollTop);
  }

  #publish(shift: number): void {
    const height = this.#element?.clientHeight;
    // On a phone the list is hidden while a row is open.
    if (!height) return;
    const rowSize = this.#element?.querySelector("thead")?.offsetHeight || this.#view.rowSize;
    const first = Math.max(0, Math.floor((this.#scrollTop + shift) / rowSize));
    const view: View = { first, last: first + Math.ceil(height / rowSize) - 1, rowSize, shift };
    if (JSON.stringify(view) === JSON.stringify(this.#view)) return;
    this.#view = view;
    for (const listener of this.#listeners) listener();
  }
}
