// The picture of the network, and the pointer's work on it.

import { Camera } from "./camera.js";
import { freshPen, typed } from "./dom.js";
import { drawField, drawLAN, drawLink, drawNode } from "./draw_network.js";
import { drawPackets } from "./draw_packets.js";
import { distance, distanceToLine } from "./geometry.js";
import { Labels } from "./labels.js";
import { positionAt } from "./scene.js";

export class Stage {
  /** What was drawn, the topmost last. @type {Target[]} */
  targets = [];
  #canvas = typed("network", HTMLCanvasElement);
  #labels = new Labels();

  /** @param {import("./scene.js").Scene} scene @param {() => void} redraw @param {(subject: Subject) => void} select */
  constructor(scene, redraw, select) {
    this.scene = scene;
    this.camera = new Camera(scene);
    this.#followPointer(redraw, select);
    this.#canvas.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.camera.zoomBy(Math.exp(-event.deltaY / 500), { x: event.offsetX, y: event.offsetY });
      redraw();
    }, { passive: false });
    new ResizeObserver(redraw).observe(this.#canvas);
  }

  /** @param {number} time @param {number} linger @param {Span[]} spans @param {Subject} selected */
  draw(time, linger, spans, selected) {
    const { scene, camera } = this;
    const pen = freshPen(this.#canvas);
    pen.lineCap = pen.lineJoin = "round";
    camera.frame(this.#canvas.clientWidth, this.#canvas.clientHeight);
    const places = new Map(scene.data.nodes.map((node) => [node.id, camera.toScreen(positionAt(node, time))]));
    /** @type {Frame} */
    const frame = {
      pen, scene, time, linger, selected, radius: camera.radius, scale: camera.scale,
      targets: (this.targets = []), at: (node) => /** @type {Point} */ (places.get(node)),
    };
    if (scene.wireless && camera.scale > 0) drawField(frame, camera);
    for (const link of scene.links) drawLink(frame, link);
    for (const node of scene.data.nodes) if (node.lan) drawLAN(frame, node);
    drawPackets(frame, spans);
    for (const node of scene.data.nodes) if (!node.lan) drawNode(frame, node);
    this.#labels.update(frame);
  }

  /** @param {Point} point */
  #subjectAt(point) {
    return this.targets.findLast(({ a, b, reach }) => distanceToLine(point, a, b) <= Math.max(reach, 4))?.subject;
  }

  /**
   * A click selects. A drag moves the view, or a node whose place means nothing to the simulation.
   * @param {() => void} redraw @param {(subject: Subject) => void} select
   */
  #followPointer(redraw, select) {
    const canvas = this.#canvas;
    /** @type {{last: Point, subject: Subject, dragged: boolean} | undefined} */
    let press;
    /** @param {PointerEvent} event */
    const pointOf = (event) => ({ x: event.offsetX, y: event.offsetY });
    canvas.onpointerdown = (event) => {
      press = { last: pointOf(event), subject: this.#subjectAt(pointOf(event)) ?? {}, dragged: false };
      canvas.setPointerCapture(event.pointerId);
    };
    canvas.onpointermove = (event) => {
      const point = pointOf(event);
      canvas.style.cursor = this.#subjectAt(point) ? "pointer" : "grab";
      if (!press || (!press.dragged && distance(press.last, point) < 4)) return;
      const [dx, dy] = [point.x - press.last.x, point.y - press.last.y];
      const { node } = press.subject;
      const { pan, scale } = this.camera;
      if (node && !(node.placed && this.scene.wireless)) Object.assign(node, { x: node.x + dx / scale, y: node.y - dy / scale });
      else Object.assign(pan, { x: pan.x + dx, y: pan.y + dy });
      Object.assign(press, { last: point, dragged: true });
      redraw();
    };
    canvas.onpointerup = () => {
      if (press && !press.dragged) select(press.subject);
      press = undefined;
    };
    canvas.onpointercancel = () => (press = undefined);
  }
}
