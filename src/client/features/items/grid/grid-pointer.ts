import type { DOMAttributes, MouseEvent } from "react";
import { CHECKBOXES, HEADINGS, type Place } from "./use-cell-cursor.ts";
import type { Grid } from "./use-grid.ts";

function placeOf({ target }: MouseEvent, grid: Grid): Place | undefined {
  const cell = target instanceof Element ? target.closest("td, th") : null;
  if (!cell?.id) return undefined;
  const [index = 0, column = 0] = cell.id.slice(grid.id.length).split("_").map(Number);
  return { index, column };
}

function isOn({ target }: MouseEvent, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

/** One set of listeners for the whole table, so that its rows need none and can be left as they are. */
export function pointerHandlers(grid: Grid): DOMAttributes<HTMLElement> {
  const isData = (place: Place | undefined): place is Place =>
    place !== undefined && place.index !== HEADINGS && place.column !== CHECKBOXES;
  return {
    onMouseDown(event) {
      const place = placeOf(event, grid);
      if (place && event.button === 0) grid.moveTo(place, event.shiftKey && isData(place));
    },
    onMouseOver(event) {
      const place = placeOf(event, grid);
      const isDragging = event.buttons === 1 && event.currentTarget === document.activeElement;
      if (isDragging && isData(place) && isData(grid.active)) grid.moveTo(place, true);
    },
    onClick(event) {
      const place = placeOf(event, grid);
      if (!place || isOn(event, ":is(a, .column-grip)")) return;
      grid.focus();
      if (place.column === CHECKBOXES) grid.toggle(place.index, event.shiftKey);
      else if (place.index === HEADINGS) grid.sort(place.column, event.shiftKey);
      // A finger cannot double-click, and the form suits it better than a cell does.
      else if (matchMedia("(pointer:coarse)").matches) grid.openRow();
    },
    onDoubleClick(event) {
      if (isData(placeOf(event, grid)) && !isOn(event, "a")) grid.edit();
    },
  };
}
