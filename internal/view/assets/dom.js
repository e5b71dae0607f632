// Builds the page. Text from a trace only ever becomes a text node.

/** @template {HTMLElement} T @param {string} id @param {new () => T} type @returns {T} */
export function typed(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${id}`);
  return found;
}

/** @param {string} id */
export const byId = (id) => typed(id, HTMLElement);

/** @template {keyof HTMLElementTagNameMap} K @param {K} tag @param {(string | Node)[]} content */
export function make(tag, ...content) {
  const element = document.createElement(tag);
  element.append(...content);
  return element;
}

/** @param {HTMLElement} element @param {string} text */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** @param {string} name @param {string} color */
export function legendEntry(name, color) {
  const swatch = make("i");
  swatch.style.backgroundColor = color;
  return make("li", swatch, name);
}

/** Clears a canvas and returns its pen, which draws in CSS pixels. @param {HTMLCanvasElement} canvas */
export function freshPen(canvas) {
  const width = Math.round(canvas.clientWidth * devicePixelRatio);
  const height = Math.round(canvas.clientHeight * devicePixelRatio);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.reset();
  pen.scale(devicePixelRatio, devicePixelRatio);
  return pen;
}

/** @param {unknown} problem */
export function warn(problem) {
  byId("warning").hidden = false;
  setText(byId("warning"), problem instanceof Error ? problem.message : String(problem));
}
