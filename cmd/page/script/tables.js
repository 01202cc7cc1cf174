// A table that is too wide for its place becomes a list. Only the browser knows how wide its font sets it.
import { all } from "./dom.js";

export function fitTables() {
  for (const frame of all(".scrolls", HTMLElement)) {
    frame.classList.remove("listed");
    frame.classList.toggle("listed", frame.scrollWidth > frame.clientWidth);
  }
}

export function connectTables() {
  addEventListener("resize", fitTables);
  document.addEventListener("toggle", fitTables, true);
}
