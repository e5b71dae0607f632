// Paints packets: on links, in queues, in the air and falling.

import { ALARM, HIGHLIGHT, MUTED } from "./colors.js";
import { tap } from "./draw_network.js";
import { along, between, clamp, cross, distance, heading, moved, stroke, trace } from "./geometry.js";
import { CROSSING, DROPPED, FLYING, LOST, NONE, QUEUED } from "./spans.js";

const RIGHT = Math.PI / 2;

/** @param {Frame} frame @param {Span[]} spans in order of their start */
export function drawPackets(frame, spans) {
  /** @type {Map<string, Span[]>} */
  const queues = new Map();
  /** Where a link lost a packet, by its id. @type {Map<number, Point>} */
  const losses = new Map();
  for (const span of spans) {
    const underWay = frame.time < span.end;
    if (span.kind === QUEUED && underWay) {
      const key = `${span.from} ${span.to}`;
      if (!queues.get(key)?.push(span)) queues.set(key, [span]);
    } else if ((span.kind === CROSSING || span.kind === LOST) && underWay) {
      drawCrossing(frame, span);
    } else if (span.kind === LOST) {
      losses.set(span.id, along(route(frame, span), progress(frame, span, span.end).head).point);
    } else if (span.kind === FLYING) {
      drawFlight(frame, span);
    } else if (span.kind === frame.scene.data.radioLayer) {
      drawWave(frame, span);
    }
  }
  for (const queue of queues.values()) drawQueue(frame, queue);
  for (const span of spans) if (span.kind === DROPPED) drawDrop(frame, span, losses.get(span.id));
}

/** The way from the rim of one node to that of the next. @param {Frame} frame @param {Span} span */
function route(frame, { from, to, via }) {
  const { at, radius } = frame;
  const path = via === NONE ? [at(from), at(to)] : [at(from), tap(frame, via, from), tap(frame, via, to), at(to)];
  const last = path.length - 1;
  /** @param {Point} end @param {Point} next */
  const rim = (end, next) => moved(end, heading(end, next), Math.min(radius, distance(end, next) / 3));
  return [rim(path[0], path[1]), ...path.slice(1, last), rim(path[last], path[last - 1])];
}

/** How far along its link a packet's first and last bits are. @param {Frame} frame @param {Span} span @param {number} time */
function progress({ scene }, span, time) {
  const medium = scene.link(span.from, span.to) ?? scene.nodes.get(span.via)?.lan ?? { rate: 0, delay: 0 };
  const sending = medium.rate ? (8 * span.size) / medium.rate : 0;
  const total = span.kind === LOST ? sending + medium.delay : span.end - span.start;
  const elapsed = time - span.start;
  if (span.via !== NONE || total <= sending) {
    const share = clamp(elapsed / total || 0, 0, 1);
    return { head: share, tail: share };
  }
  const travel = total - sending;
  return { head: clamp(elapsed / travel, 0, 1), tail: clamp((elapsed - sending) / travel, 0, 1) };
}

/** A packet is as long as the stretch of link that its bits fill. Each direction keeps to its left. @param {Frame} frame @param {Span} span */
function drawCrossing(frame, span) {
  const path = route(frame, span);
  const { head, tail } = progress(frame, span, frame.time);
  const { point, angle } = along(path, head);
  const shortest = frame.radius * (span.via === NONE ? 0.4 : 0.9);
  const length = Math.max(distance(point, along(path, tail).point) - 1.5, shortest);
  drawArrow(frame, span, moved(point, angle - RIGHT, frame.radius * 0.38), angle, length);
}

/** @param {Frame} frame @param {Span} span @param {Point} tip @param {number} angle @param {number} length */
function drawArrow(frame, span, tip, angle, length) {
  const half = Math.max(frame.radius * 0.23, 1.5);
  const [neck, back] = [moved(tip, angle, -Math.min(half, length / 2)), moved(tip, angle, -length)];
  trace(frame.pen, [tip, moved(neck, angle + RIGHT, half), moved(back, angle + RIGHT, half), moved(back, angle - RIGHT, half), moved(neck, angle - RIGHT, half)]);
  frame.pen.closePath();
  fillPacket(frame, span, { a: tip, b: back, reach: half + 2 });
}

/** @param {Frame} frame @param {Span} span @param {Point} centre @param {number} size @param {number} angle */
function drawSquare(frame, span, centre, size, angle) {
  trace(frame.pen, [0.5, 1.5, 2.5, 3.5].map((corner) => moved(centre, angle + corner * RIGHT, size * Math.SQRT1_2)));
  frame.pen.closePath();
  fillPacket(frame, span, { a: centre, b: centre, reach: size * 0.6 });
}

/** Fills the pen's path. @param {Frame} frame @param {Span} span @param {Omit<Target, "subject">} place */
function fillPacket({ pen, scene, selected, targets }, span, place) {
  if (selected.span?.id === span.id && selected.span.stream === span.stream) {
    pen.strokeStyle = HIGHLIGHT;
    pen.lineWidth = 7;
    pen.stroke();
  }
  pen.fillStyle = scene.streamColors[span.stream];
  pen.fill();
  targets.push({ subject: { span }, ...place });
}

/** A queue stands where the script put it, unless that would hide its link. @param {Frame} frame @param {Span[]} queue */
function drawQueue(frame, queue) {
  const { pen, scene, radius, at } = frame;
  const [rows, columns] = [10, 5];
  const { from, to } = queue[0];
  const onward = heading(at(from), scene.nodes.get(to)?.lan ? tap(frame, to, from) : at(to));
  const scripted = scene.link(from, to)?.queueAngles[from];
  const clearOfLink = scripted !== undefined && Math.abs(Math.sin(onward + scripted)) > 0.5;
  const angle = clearOfLink ? -scripted : onward - RIGHT;
  const cell = Math.max(radius * 0.45, 3);
  const base = moved(moved(at(from), onward, radius * 1.5), angle, radius * 0.95);
  queue.slice(0, rows * columns).forEach((span, place) => {
    drawSquare(frame, span, moved(moved(base, angle, (place % rows) * cell), angle + RIGHT, Math.floor(place / rows) * cell), cell * 0.86, angle);
  });
  if (cell < 5) return;
  const top = moved(base, angle, (Math.min(queue.length, rows) + 0.5) * cell);
  pen.fillStyle = MUTED;
  pen.font = `600 ${Math.round(cell * 1.25)}px system-ui, sans-serif`;
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  pen.fillText(String(queue.length), top.x, top.y);
}

/** @param {Frame} frame @param {Span} span @param {Point | undefined} lostAt */
function drawDrop(frame, span, lostAt) {
  const { pen, radius, at } = frame;
  const age = (frame.time - span.start) / frame.linger;
  const start = lostAt ?? moved(at(span.from), span.to === NONE ? RIGHT / 2 : heading(at(span.from), at(span.to)), radius * 1.5);
  const centre = { x: start.x + radius * age * 0.6, y: start.y + radius * (0.7 + 4 * age * age + age) };
  pen.globalAlpha = clamp(2.5 * (1 - age), 0, 1);
  drawSquare(frame, span, centre, radius * 0.5, age * Math.PI);
  cross(pen, moved(centre, -RIGHT / 2, radius * 0.4), radius * 0.3, "white");
  cross(pen, moved(centre, -RIGHT / 2, radius * 0.4), radius * 0.22, ALARM);
  pen.globalAlpha = 1;
}

/** A radio hop is too brief to see, so it is drawn out to the time that it lingers. @param {Frame} frame @param {Span} span */
function drawFlight(frame, span) {
  const { pen, radius } = frame;
  const share = (frame.time - span.start) / Math.max(span.end - span.start, frame.linger / 2);
  if (share > 1) return;
  const [a, b] = route(frame, span);
  pen.globalAlpha = 0.2;
  stroke(pen, [a, b], frame.scene.streamColors[span.stream], radius / 10);
  pen.globalAlpha = 1;
  const angle = heading(a, b);
  drawArrow(frame, span, moved(between(a, b, share), angle - RIGHT, radius * 0.3), angle, radius * 0.7);
}

/** The trace does not give a radio's range, so a wave only shows who sends. @param {Frame} frame @param {Span} span */
function drawWave({ pen, scene, time, linger, radius, at }, span) {
  const age = (time - span.start) / (linger / 2);
  if (age >= 1) return;
  const { x, y } = at(span.from);
  pen.beginPath();
  pen.arc(x, y, radius * (1.1 + 3.5 * age), 0, 2 * Math.PI);
  pen.globalAlpha = 0.7 * (1 - age);
  pen.strokeStyle = scene.streamColors[span.stream];
  pen.lineWidth = Math.max(radius / 10, 1);
  pen.stroke();
  pen.globalAlpha = 1;
}
