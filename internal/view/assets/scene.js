// The network, and its state at any time.

import { cssColor, PALETTE } from "./colors.js";

/**
 * The index of the last item at or before a time, or -1.
 * @template T @param {T[]} items @param {number} time @param {(item: T) => number} timeOf
 */
export function lastBy(items, time, timeOf = Number) {
  let low = 0;
  for (let high = items.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (timeOf(items[middle]) <= time) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** @param {Track | undefined} track @param {number} time */
export const valueAt = (track, time) => track?.values?.[lastBy(track.times ?? [], time)] ?? "";

/** The properties that have a value. @param {Tracks} tracks @param {number} time */
export function valuesAt(tracks, time) {
  return Object.entries(tracks).map(([name, track]) => [name, valueAt(track, time)]).filter(([, value]) => value);
}

/** @param {NetNode} node @param {number} time @returns {Point} */
export function positionAt(node, time) {
  const move = node.moves?.[lastBy(node.moves, time, (move) => move.time)];
  if (!move) return node;
  const elapsed = Math.min(time - move.time, move.duration);
  return { x: move.x + move.speedX * elapsed, y: move.y + move.speedY * elapsed };
}

export class Scene {
  /** @param {SceneData} data */
  constructor(data) {
    this.data = data;
    this.nodes = new Map(data.nodes.map((node) => [node.id, node]));
    this.links = data.links ?? [];
    this.notes = data.notes ?? [];
    this.streams = data.streams ?? [];
    this.flowNames = data.flowNames ?? [];
    this.wireless = data.radioLayer > 0 || data.nodes.some((node) => node.moves);
    this.linksByEnds = new Map(this.links.flatMap((link) => [[`${link.from} ${link.to}`, link], [`${link.to} ${link.from}`, link]]));
    /** The colour of each flow, by name. @type {Map<string, string>} */
    this.flows = new Map();
    this.streamColors = this.#colorStreams();
  }

  /** A flow without a colour of the script's gets one that no other has, while they last. */
  #colorStreams() {
    const scripted = this.streams.map((stream) => cssColor(this.data.colors[stream.color], ""));
    const unused = PALETTE.filter((color) => !scripted.includes(color));
    const palette = unused.length ? unused : PALETTE;
    let next = 0;
    return this.flowNames.map((name, stream) => {
      const color = scripted[stream] || (this.flows.get(name) ?? palette[next++ % palette.length]);
      if (!this.flows.has(name)) this.flows.set(name, color);
      return color;
    });
  }

  /** @param {number} from @param {number} to */
  link(from, to) {
    return this.linksByEnds.get(`${from} ${to}`);
  }

  /** The box that holds every node at every time. */
  bounds() {
    const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
    /** @param {Point} point */
    const include = ({ x, y }) => Object.assign(box, {
      left: Math.min(box.left, x), right: Math.max(box.right, x), bottom: Math.min(box.bottom, y), top: Math.max(box.top, y),
    });
    for (const node of this.data.nodes) [node, ...(node.moves ?? []), positionAt(node, this.data.end)].forEach(include);
    return box;
  }

  /** The usual distance from a node to the nearest other, or 0. */
  spacing() {
    const nodes = this.data.nodes.filter((node) => !node.lan);
    const { left, right, bottom, top } = this.bounds();
    // Mobile nodes may all start in one corner, so their density counts instead.
    if (this.wireless) return Math.max(right - left, top - bottom) / Math.sqrt(nodes.length);
    const stride = Math.ceil(nodes.length / 100);
    const nearest = nodes.filter((_, i) => i % stride === 0)
      .map((a) => nodes.reduce((least, b) => Math.min(least, Math.hypot(a.x - b.x, a.y - b.y) || Infinity), Infinity))
      .filter(Number.isFinite).sort((a, b) => a - b);
    return nearest[nearest.length >> 1] ?? 0;
  }
}
