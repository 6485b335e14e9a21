import type { Page } from "@playwright/test";

/** Runs in the page. Users' own data, which the tests write in Greek or with `x_`, may end in an ellipsis. */
function findClipped(): string[] {
  const isOurs = (text: string): boolean => /\p{L}/u.test(text) && !/\p{Script=Greek}|x_|@/u.test(text);

  function isCut(element: Element, text: DOMRect): boolean {
    let scrolls = false;
    for (let box: Element | null = element; box; box = box.parentElement) {
      const { overflowX, position, display } = getComputedStyle(box);
      if (display === "contents" || display === "inline") continue;
      const { left, right, width } = box.getBoundingClientRect();
      const isBounded = overflowX === "hidden" || overflowX === "clip" || box.matches("button, .button");
      // Text for screen readers alone sits in a box of one pixel.
      if (isBounded && width <= 1) return false;
      if (isBounded && !scrolls && (text.left < left - 1 || text.right > right + 1)) return true;
      scrolls ||= overflowX === "auto" || overflowX === "scroll";
      if (position === "fixed") break;
    }
    return !scrolls && (text.left < -1 || text.right > innerWidth + 1);
  }

  const clipped: string[] = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { textContent, parentElement } = walker.currentNode;
    if (
      !isOurs(textContent ?? "") ||
      !parentElement?.checkVisibility({ visibilityProperty: true, opacityProperty: true })
    )
      continue;
    if (parentElement.closest("code, pre, .skip-link")) continue;
    const range = document.createRange();
    range.selectNode(walker.currentNode);
    if (isCut(parentElement, range.getBoundingClientRect())) clipped.push(textContent ?? "");
  }

  const ruler = document.createElement("canvas").getContext("2d")!;
  for (const input of document.querySelectorAll<HTMLInputElement>("input:placeholder-shown")) {
    const { font, paddingLeft, paddingRight } = getComputedStyle(input);
    ruler.font = font;
    const room = input.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    if (input.checkVisibility() && ruler.measureText(input.placeholder).width > room + 1)
      clipped.push(input.placeholder);
  }
  return document.documentElement.scrollWidth > innerWidth
    ? [...clipped, "(the page is wider than the window)"]
    : clipped;
}

/** The admin's own text that is cut off, or that spills out of its button or the window. */
export function clippedText(page: Page): Promise<string[]> {
  return page.evaluate(findClipped);
}
