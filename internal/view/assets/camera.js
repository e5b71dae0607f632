// Maps the scene, whose y points up, to the screen.

import { clamp } from "./geometry.js";

export class Camera {
  zoom = 1;
  pan = { x: 0, y: 0 };
  /** Pixels for each unit of the scene. */
  scale = 1;
  /** A node's radius in pixels. */
  radius = 1;
  #centre = { x: 0, y: 0 };

  /** @param {import("./scene.js").Scene} scene */
  constructor(scene) {
    this.box = scene.bounds();
    this.spacing = scene.spacing();
    /** The largest radius, as a share of the screen. Mobile nodes need room to pass each other. */
    this.largest = scene.wireless ? 1 / 38 : 1 / 25;
  }

  /** @param {number} width @param {number} height */
  frame(width, height) {
    const { left, right, bottom, top } = this.box;
    const side = Math.min(width, height);
    const fitted = Math.min((width - side * 0.3) / (right - left), (height - side * (0.06 + 7 * this.largest)) / (top - bottom));
    this.scale = (Number.isFinite(fitted) ? fitted : 1) * this.zoom;
    this.radius = clamp((this.spacing * this.scale || Infinity) * 0.24, 2.5, side * this.largest);
    this.#centre = { x: width / 2, y: height / 2 };
  }

  /** @param {Point} point */
  toScreen({ x, y }) {
    const { left, right, bottom, top } = this.box;
    return {
      x: this.#centre.x + this.pan.x + (x - (left + right) / 2) * this.scale,
      y: this.#centre.y + this.pan.y - (y - (bottom + top) / 2) * this.scale,
    };
  }

  /** @param {number} factor @param {Point} fixed the screen point that stays where it is */
  zoomBy(factor, fixed = this.#centre) {
    const applied = clamp(this.zoom * factor, 0.2, 500) / this.zoom;
    this.zoom *= applied;
    for (const axis of /** @type {const} */ (["x", "y"])) {
      this.pan[axis] += (fixed[axis] - this.#centre[axis] - this.pan[axis]) * (1 - applied);
    }
  }

  fit() {
    this.zoom = 1;
    this.pan = { x: 0, y: 0 };
  }
}
