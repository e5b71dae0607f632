// What the detail panel says of a packet, a link or a node.

import { count, duration, instant, rate } from "./format.js";
import { positionAt, valueAt, valuesAt } from "./scene.js";
import { CROSSING, DROPPED, FLYING, LOST, NONE, QUEUED } from "./spans.js";

/** @typedef {import("./scene.js").Scene} Scene */
/** @typedef {{title: string, from: number, to: number}} Lane */
/** @typedef {{title: string, facts: string[][], lanes: Lane[]}} Description a fact is a name and a value, which may be empty */

/** @param {Scene} scene @param {Subject} subject @param {number} time @param {Span[]} spans @returns {Description | undefined} */
export function describe(scene, { span, link, node }, time, spans) {
  if (span) return describePacket(scene, span);
  if (link) return describeLink(link, time, spans);
  return node && describeNode(scene, node, time);
}

/** @param {number} from @param {number} to */
const linkLane = (from, to) => ({ title: `Throughput ${from} → ${to}`, from, to });
/** @param {number} lan */
const lanLane = (lan) => ({ title: "Throughput of the LAN", from: lan, to: lan });
/** @param {number} node */
const radioLane = (node) => ({ title: `Received by node ${node}`, from: node, to: node });

/** @param {Medium} medium */
const mediumFacts = (medium) => (medium.rate ? [["Bandwidth", rate(medium.rate)], ["Delay", duration(medium.delay)]] : []);

/** @param {Scene} scene @param {Span} span */
function describePacket(scene, span) {
  const stream = scene.streams[span.stream];
  const [start, end] = [instant(span.start), span.end > scene.data.end ? "after the end" : instant(span.end)];
  const times = {
    [QUEUED]: [["Queued", start], ["Leaves the queue", end]],
    [CROSSING]: [["Sent", start], ["Arrives", end]],
    [FLYING]: [["Sent", start], ["Arrives", end]],
    [LOST]: [["Sent", start], ["Lost", end]],
    [DROPPED]: [["Dropped", start]],
  }[span.kind] ?? [];
  let lane = linkLane(span.from, span.to);
  if (span.kind === FLYING) lane = radioLane(span.to);
  if (span.to === NONE) lane = radioLane(span.from);
  if (span.via !== NONE) lane = lanLane(span.via);
  const facts = [
    ["Type", stream.type],
    ["Size", count(span.size, "byte")],
    ["Flow", stream.source && stream.flow],
    ["Addresses", stream.source && `${stream.source} → ${stream.destination}`],
    ["Sequence number", span.sequence === NONE ? "" : String(span.sequence)],
    ["Flags", stream.flags.replaceAll("-", "")],
    span.to === NONE ? ["Node", String(span.from)] : ["Hop", `${span.from} → ${span.to}`],
    ...times,
  ];
  return { title: `Packet ${span.id}`, facts, lanes: [lane] };
}

/** @param {Link} link @param {number} time @param {Span[]} spans */
function describeLink(link, time, spans) {
  const lanes = [linkLane(link.from, link.to), linkLane(link.to, link.from)];
  const queues = lanes.map(({ from, to }) => {
    const waiting = spans.filter((span) => span.kind === QUEUED && span.from === from && span.to === to && time < span.end);
    return [`Queue ${from} → ${to}`, count(waiting.length, "packet")];
  });
  const facts = [
    ["Label", valueAt(link.looks.label, time)],
    ...mediumFacts(link),
    ["State", valueAt(link.looks.state, time) === "DOWN" ? "down" : ""],
    ...queues,
  ];
  return { title: `Link ${link.from}–${link.to}`, facts, lanes };
}

/** @param {Scene} scene @param {NetNode} node @param {number} time */
function describeNode(scene, node, time) {
  if (node.lan) {
    return { title: "LAN", facts: [...mediumFacts(node.lan), ["Stations", (node.lan.members ?? []).join(", ")]], lanes: [lanLane(node.id)] };
  }
  const { x, y } = positionAt(node, time);
  /** @param {Tracks} tracks */
  const names = (tracks) => valuesAt(tracks, time).map(([name]) => name).join(", ");
  const facts = [
    ["Label", valueAt(node.looks.label, time)],
    ["Address", node.address],
    ["State", valueAt(node.looks.state, time) === "DOWN" ? "down" : ""],
    ["Position", node.placed ? `${x.toFixed(1)}, ${y.toFixed(1)}` : ""],
    ["Marks", names(node.marks)],
    ["Agents", names(node.agents)],
    ...valuesAt(node.variables, time),
  ];
  return { title: `Node ${node.id}`, facts, lanes: scene.wireless ? [radioLane(node.id)] : [] };
}
