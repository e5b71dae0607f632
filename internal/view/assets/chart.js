// A lane's throughput over time, stacked by flow.

import { FAINT, INK, MUTED, WIRE } from "./colors.js";
import { freshPen, legendEntry, make } from "./dom.js";
import { count, duration, rate } from "./format.js";
import { stroke, trace } from "./geometry.js";
import { NONE } from "./spans.js";

const LEFT = 68, TOP = 10, BOTTOM = 20;

export class Chart {
  #canvas = make("canvas");

  /** @param {import("./scene.js").Scene} scene @param {string} title @param {Traffic} traffic @param {(time: number) => void} seek */
  constructor(scene, title, traffic, seek) {
    this.end = scene.data.end || 1;
    const flows = traffic.flows ?? [];
    let sums = scene.data.sent.map(() => 0);
    this.layers = flows.map(({ stream, bytes }) => ({
      name: stream === NONE ? "others" : scene.flowNames[stream],
      color: stream === NONE ? WIRE : scene.streamColors[stream],
      tops: (sums = sums.map((sum, bin) => sum + (8 * bytes[bin] * bytes.length) / this.end)),
    }));
    const peak = Math.max(...sums, 1);
    const power = 10 ** Math.floor(Math.log10(peak));
    this.ceiling = power * ([1, 1.2, 1.6, 2, 2.4, 3, 4, 5, 6, 8].find((factor) => factor * power >= peak) ?? 10);
    const mean = sums.reduce((a, b) => a + b) / sums.length;
    const legend = make("ul", ...this.layers.map(({ name, color }) => legendEntry(name, color)));
    legend.className = "legend";
    const totals = `${count(traffic.packets, "packet")}, ${count(traffic.drops, "drop")}, mean ${rate(mean)}`;
    this.element = make("div", make("h3", title), make("small", totals), this.#canvas, legend);
    this.#canvas.onclick = (event) => seek(((event.offsetX - LEFT) / (this.#canvas.clientWidth - LEFT)) * this.end);
  }

  /** @param {number} time */
  draw(time) {
    const pen = freshPen(this.#canvas);
    const [right, floor] = [this.#canvas.clientWidth - 1, this.#canvas.clientHeight - BOTTOM];
    /** @param {number} across @param {number} up */
    const at = (across, up) => ({ x: LEFT + across * (right - LEFT), y: floor - up * (floor - TOP) });
    Object.assign(pen, { font: "12px system-ui, sans-serif", fillStyle: MUTED, textBaseline: "middle" });
    for (const share of [0, 0.5, 1]) {
      stroke(pen, [at(0, share), at(1, share)], FAINT, 1);
      pen.textAlign = "right";
      pen.fillText(rate(this.ceiling * share), LEFT - 6, at(0, share).y);
      pen.textAlign = share === 1 ? "right" : "center";
      pen.fillText(duration(this.end * share), at(share, 0).x, floor + 12);
    }
    for (const { color, tops } of this.layers.toReversed()) {
      const steps = tops.flatMap((top, bin) => [bin, bin + 1].map((edge) => at(edge / tops.length, top / this.ceiling)));
      trace(pen, [at(0, 0), ...steps, at(1, 0)]);
      pen.fillStyle = color;
      pen.fill();
    }
    stroke(pen, [at(time / this.end, 0), at(time / this.end, 1.08)], INK, 2);
  }
}
