// Sets the script's labels over the picture, as text of the page.

import { cssColor, INK, MUTED } from "./colors.js";
import { byId, make, setText } from "./dom.js";
import { busEnds } from "./draw_network.js";
import { duration, rate } from "./format.js";
import { between, distance } from "./geometry.js";
import { valueAt } from "./scene.js";

export class Labels {
  /** @type {Map<NetNode | Link, HTMLElement>} */
  #elements = new Map();

  /** @param {Frame} frame */
  update(frame) {
    const { scene, time, radius, at } = frame;
    for (const node of scene.data.nodes) {
      if (node.lan) this.#set(node, time, busEnds(frame, node)[1], "down", radius * 0.4, "LAN");
      else this.#set(node, time, at(node.id), "down", radius * 1.35, "");
    }
    const [fewLinks, roomForCaption] = [scene.links.length <= 12, 190];
    for (const link of scene.links) {
      const [a, b] = [at(link.from), at(link.to)];
      const level = Math.abs(a.x - b.x) > 4 * Math.abs(a.y - b.y);
      const caption = fewLinks && level && link.rate && distance(a, b) > roomForCaption ? `${rate(link.rate)}, ${duration(link.delay)}` : "";
      this.#set(link, time, between(a, b, 0.5), level ? "down" : "right", radius * (level ? 0.8 : 1.2), caption);
    }
  }

  /**
   * @param {NetNode | Link} owner @param {number} time @param {Point} anchor
   * @param {string} usualSide @param {number} gap @param {string} caption stands in for a label
   */
  #set(owner, time, anchor, usualSide, gap, caption) {
    const label = valueAt(owner.looks.label, time);
    let element = this.#elements.get(owner);
    if (!element && !label && !caption) return;
    if (!element) this.#elements.set(owner, (element = byId("labels").appendChild(make("span"))));
    const side = valueAt(owner.looks.labelAt, time).toLowerCase() || usualSide;
    const x = Number(/right|east/.test(side)) - Number(/left|west/.test(side));
    const y = Number(/down|south/.test(side)) - Number(/up|north/.test(side));
    setText(element, label || caption);
    element.hidden = !label && !caption;
    element.style.color = label ? cssColor(valueAt(owner.looks.labelColor, time), INK) : MUTED;
    element.style.fontWeight = label ? "" : "normal";
    element.style.transform = `translate(${anchor.x + x * gap}px, ${anchor.y + y * gap}px) translate(${(x - 1) * 50}%, ${(y - 1) * 50}%)`;
  }
}
