// Paints the field, links, LANs and nodes.

import { ALARM, cssColor, FAINT, HIGHLIGHT, INK, MUTED, WIRE } from "./colors.js";
import { between, cross, moved, stroke, trace } from "./geometry.js";
import { valueAt, valuesAt } from "./scene.js";

/** Paints a grid with round distances under a wireless scene. @param {Frame} frame @param {import("./camera.js").Camera} camera */
export function drawField({ pen, scene, scale }, camera) {
  const { clientWidth, clientHeight } = pen.canvas;
  const wanted = 90 / scale;
  const power = 10 ** Math.floor(Math.log10(wanted));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= wanted) ?? 10);
  const [origin, gap] = [camera.toScreen({ x: 0, y: 0 }), step * scale];
  pen.fillStyle = "white";
  pen.fillRect(origin.x, origin.y, scene.data.width * scale, -scene.data.height * scale);
  for (let x = origin.x % gap; x < clientWidth; x += gap) stroke(pen, [{ x, y: 0 }, { x, y: clientHeight }], FAINT, 0.7);
  for (let y = origin.y % gap; y < clientHeight; y += gap) stroke(pen, [{ x: 0, y }, { x: clientWidth, y }], FAINT, 0.7);
  stroke(pen, [{ x: 20, y: 38 }, { x: 20 + gap, y: 38 }], MUTED, 2);
  pen.fillStyle = MUTED;
  pen.font = "14px system-ui, sans-serif";
  pen.fillText(`${Number(step.toPrecision(1))} m`, 20, 30);
}

/** @param {Frame} frame @param {Link} link */
export function drawLink({ pen, time, radius, at, selected, targets }, link) {
  const [a, b] = [at(link.from), at(link.to)];
  const width = Math.max(radius / 7, 1);
  const color = valueAt(link.looks.color, time);
  if (selected.link === link) stroke(pen, [a, b], `${HIGHLIGHT}66`, width * 4);
  if (valueAt(link.looks.state, time) === "DOWN") {
    pen.setLineDash([width * 2, width * 3]);
    stroke(pen, [a, b], ALARM, width);
    pen.setLineDash([]);
    cross(pen, between(a, b, 0.5), radius / 2, ALARM);
  } else {
    stroke(pen, [a, b], color === "black" ? WIRE : cssColor(color, WIRE), width);
  }
  targets.push({ subject: { link }, a, b, reach: radius / 2 });
}

/** Where a station joins a LAN's bus. @param {Frame} frame @param {number} lan @param {number} station */
export const tap = ({ at }, lan, station) => ({ x: at(station).x, y: at(lan).y });

/** The ends of a LAN's bus. @param {Frame} frame @param {NetNode} node */
export function busEnds({ at, radius }, node) {
  const { x, y } = at(node.id);
  const taps = [x, ...(node.lan?.members ?? []).map((member) => at(member).x)];
  return [{ x: Math.min(...taps) - radius * 1.5, y }, { x: Math.max(...taps) + radius * 1.5, y }];
}

/** @param {Frame} frame @param {NetNode} node */
export function drawLAN(frame, node) {
  const { pen, radius, at, selected, targets } = frame;
  const [a, b] = busEnds(frame, node);
  for (const member of node.lan?.members ?? []) stroke(pen, [at(member), tap(frame, node.id, member)], WIRE, Math.max(radius / 7, 1));
  if (selected.node === node) stroke(pen, [a, b], `${HIGHLIGHT}66`, radius * 0.7);
  stroke(pen, [a, b], MUTED, Math.max(radius / 3.5, 2));
  targets.push({ subject: { node }, a, b, reach: radius / 2 });
}

/** @param {CanvasRenderingContext2D} pen @param {string} shape @param {Point} centre @param {number} radius */
function outline(pen, shape, centre, radius) {
  pen.beginPath();
  if (shape === "box" || shape === "square") {
    pen.roundRect(centre.x - radius * 0.92, centre.y - radius * 0.92, radius * 1.84, radius * 1.84, radius / 4);
  } else if (shape === "hexagon") {
    trace(pen, [0, 1, 2, 3, 4, 5].map((corner) => moved(centre, (corner * Math.PI) / 3, radius * 1.12)));
    pen.closePath();
  } else {
    pen.arc(centre.x, centre.y, radius, 0, 2 * Math.PI);
  }
}

/** @param {Frame} frame @param {NetNode} node */
export function drawNode({ pen, time, radius, at, selected, targets }, node) {
  const centre = at(node.id);
  const down = valueAt(node.looks.state, time) === "DOWN";
  const color = down ? WIRE : cssColor(valueAt(node.looks.color, time), INK);
  outline(pen, node.shape, centre, radius);
  if (selected.node === node) {
    pen.strokeStyle = `${HIGHLIGHT}88`;
    pen.lineWidth = radius * 0.7;
    pen.stroke();
  }
  pen.fillStyle = "white";
  pen.fill();
  pen.fillStyle = pen.strokeStyle = color;
  pen.globalAlpha = color === INK ? 0 : 0.15;
  pen.fill();
  pen.globalAlpha = 1;
  pen.lineWidth = Math.max(radius / 8, 1);
  pen.stroke();
  valuesAt(node.marks, time).forEach(([, mark], ring) => {
    const [shape, ...name] = mark.split(" ");
    outline(pen, shape, centre, radius * (1.35 + ring * 0.3));
    pen.strokeStyle = cssColor(name.join(""), INK);
    pen.stroke();
  });
  if (down) cross(pen, centre, radius, ALARM);
  const smallestLegible = 7;
  if (radius >= smallestLegible) {
    pen.fillStyle = INK;
    pen.font = `600 ${Math.round(radius * (node.id < 100 ? 0.95 : 0.7))}px system-ui, sans-serif`;
    pen.textAlign = "center";
    pen.textBaseline = "middle";
    pen.fillText(String(node.id), centre.x, centre.y + radius / 20, radius * 1.7);
  }
  targets.push({ subject: { node }, a: centre, b: centre, reach: radius });
}
