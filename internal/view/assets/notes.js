// The list of annotations, and the caption that shows the latest.

import { byId, make, setText } from "./dom.js";
import { lastBy } from "./scene.js";

/** A trace can hold very many, so the list shows the page that the present is on. */
const PAGE = 200;

export class Notes {
  /** @type {number | undefined} */
  #current;
  #first = -1;

  /** @param {Note[]} notes @param {(time: number) => void} seek */
  constructor(notes, seek) {
    this.notes = notes;
    this.seek = seek;
    byId("annotations").hidden = notes.length === 0;
  }

  /** @param {number} time */
  draw(time) {
    const current = lastBy(this.notes, time, (note) => note.time);
    if (current === this.#current) return;
    this.#current = current;
    byId("caption").hidden = current < 0;
    setText(byId("caption"), this.notes[current]?.text ?? "");
    const first = Math.max(0, current - (current % PAGE) - 1);
    const list = byId("notes");
    if (first !== this.#first) list.replaceChildren(...this.notes.slice(first, first + PAGE + 2).map((note) => this.#entry(note)));
    this.#first = first;
    list.querySelector("[aria-current]")?.removeAttribute("aria-current");
    const button = list.children[current - first]?.firstElementChild;
    button?.setAttribute("aria-current", "time");
    if (byId("detail").hidden) button?.scrollIntoView({ block: "nearest" });
  }

  /** @param {Note} note */
  #entry({ time, text }) {
    const button = make("button", make("time", `${time.toFixed(3)} s`), make("span", text));
    button.onclick = () => this.seek(time);
    return make("li", button);
  }
}
