// Keeps the packets near the present time, and loads others as they are needed.

import { lastBy } from "./scene.js";
import { load } from "./source.js";

/** The kinds of package nam. Those after FLYING are wireless sends. */
export const QUEUED = 1, CROSSING = 2, LOST = 3, DROPPED = 4, FLYING = 5;
export const NONE = -1;

const KEPT_WINDOWS = 24;

export class Spans {
  /** @type {Map<number, Promise<Span[]>>} */
  #windows = new Map();

  /** @param {SceneData} data */
  constructor(data) {
    this.starts = data.windows;
    this.end = data.end;
  }

  /** @param {number} index */
  #window(index) {
    const window = this.#windows.get(index) ?? load(`window/${index}`).then((/** @type {number[][]} */ rows) =>
      rows.map(([kind, start, end, from, to, via, id, sequence, size, stream]) => ({ kind, start, end, from, to, via, id, sequence, size, stream })));
    this.#windows.delete(index); // a Map keeps the order of insertion, so the stalest comes first
    this.#windows.set(index, window);
    if (this.#windows.size > KEPT_WINDOWS) this.#windows.delete([...this.#windows.keys()][0]);
    window.catch(() => this.#windows.delete(index));
    return window;
  }

  /** The spans under way, and those that have just ended. @param {number} time @param {number} linger */
  async at(time, linger) {
    const index = lastBy(this.starts, time);
    if (index + 1 < this.starts.length) this.#window(index + 1);
    const start = this.starts[index];
    const earlier = index > 0 && time - linger < start ? await this.#window(index - 1) : [];
    return earlier.filter((span) => span.end < start).concat(await this.#window(index))
      .filter((span) => span.start <= time && span.end >= time - linger);
  }

  /** The time of the nearest packet event in a direction. @param {number} time @param {1 | -1} direction */
  async nextEvent(time, direction) {
    for (let index = lastBy(this.starts, time); index >= 0 && index < this.starts.length; index += direction) {
      const [from, to] = [this.starts[index], this.starts[index + 1] ?? Infinity];
      const events = (await this.#window(index)).flatMap((span) => [span.start, span.end])
        .filter((event) => event >= from && event < to && (event - time) * direction > 0);
      if (events.length) return events.reduce((a, b) => ((a - b) * direction < 0 ? a : b));
    }
    return direction > 0 ? this.end : 0;
  }
}
