// The panel that describes what was clicked.

import { Chart } from "./chart.js";
import { byId, make, setText, warn } from "./dom.js";
import { describe } from "./facts.js";
import { load } from "./source.js";

export class Detail {
  /** @type {Subject} */
  subject = {};
  /** @type {Chart[]} */
  #charts = [];
  #shownFacts = "";

  /** @param {import("./scene.js").Scene} scene @param {import("./player.js").Player} player */
  constructor(scene, player) {
    this.scene = scene;
    this.player = player;
  }

  /** @param {Subject} subject */
  select(subject) {
    this.subject = subject;
    this.#show([]);
    this.#loadCharts(subject).catch(warn);
  }

  /** @param {Subject} subject */
  async #loadCharts(subject) {
    const charts = [];
    for (const { title, from, to } of describe(this.scene, subject, 0, [])?.lanes ?? []) {
      const traffic = await load(`traffic/${from}/${to}`);
      if (traffic) charts.push(new Chart(this.scene, title, traffic, (time) => this.player.seek(time)));
    }
    if (this.subject === subject) this.#show(charts);
  }

  /** @param {Chart[]} charts */
  #show(charts) {
    this.#charts = charts;
    byId("charts").replaceChildren(...charts.map((chart) => chart.element));
    this.player.redraw();
  }

  /** @param {number} time @param {Span[]} spans */
  draw(time, spans) {
    const description = describe(this.scene, this.subject, time, spans);
    byId("detail").hidden = !description;
    if (!description) return;
    setText(byId("detail-title"), description.title);
    const facts = description.facts.filter(([, value]) => value);
    if (JSON.stringify(facts) !== this.#shownFacts) {
      this.#shownFacts = JSON.stringify(facts);
      byId("facts").replaceChildren(...facts.flatMap(([name, value]) => [make("dt", name), make("dd", value)]));
    }
    for (const chart of this.#charts) chart.draw(time);
  }
}
