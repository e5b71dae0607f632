// The buttons, keys and timeline.

import { ACCENT, ALARM, FAINT, HIGHLIGHT } from "./colors.js";
import { byId, freshPen, setText, typed } from "./dom.js";
import { instant } from "./format.js";
import { SPEEDS } from "./player.js";

/** @typedef {import("./player.js").Player} Player */

const scrub = typed("scrub", HTMLInputElement);
const speed = typed("speed", HTMLSelectElement);

/** @param {Player} player @param {import("./camera.js").Camera} camera @param {() => void} deselect */
export function connectControls(player, camera, deselect) {
  const zoomStep = 1.4;
  /** The button, the keys and what they do. @type {[string, string[], () => void][]} */
  const actions = [
    ["play", [" "], () => player.setPlaying(!player.playing)],
    ["rewind", ["Home"], () => player.seek(0)],
    ["back", ["ArrowLeft"], () => player.step(-1)],
    ["step", ["ArrowRight"], () => player.step(1)],
    ["zoom-in", ["+", "="], () => camera.zoomBy(zoomStep)],
    ["zoom-out", ["-"], () => camera.zoomBy(1 / zoomStep)],
    ["fit", ["0"], () => camera.fit()],
    ["close", ["Escape"], deselect],
    ["", ["["], () => player.setSpeed(player.speed / 2)],
    ["", ["]"], () => player.setSpeed(player.speed * 2)],
  ];
  for (const [id, , act] of actions.filter(([id]) => id)) {
    byId(id).onclick = () => {
      act();
      player.redraw();
    };
  }
  document.onkeydown = (event) => {
    const action = actions.find(([, keys]) => keys.includes(event.key));
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action[2]();
    player.redraw();
  };
  speed.append(...SPEEDS.map((value) => new Option(`${value}×`, String(value))));
  speed.onchange = () => player.setSpeed(Number(speed.value));
  scrub.max = String(player.data.end);
  scrub.oninput = () => player.seek(scrub.valueAsNumber);
}

/** @param {Player} player @param {number} time */
export function drawControls(player, time) {
  setText(byId("clock"), instant(time));
  byId("play").ariaPressed = String(player.playing);
  scrub.valueAsNumber = player.time;
  if (speed.value !== String(player.speed)) speed.value = String(player.speed);
  drawActivity(player.data, time);
}

/** Bars count the packets sent, with drops marked below and annotations above. @param {SceneData} data @param {number} time */
function drawActivity({ sent, dropped, notes, end }, time) {
  const pen = freshPen(typed("activity", HTMLCanvasElement));
  const { clientWidth: width, clientHeight: height } = pen.canvas;
  const [bar, floor, peak] = [width / sent.length, height - 6, Math.max(...sent, 1)];
  sent.forEach((packets, bin) => {
    pen.fillStyle = (bin + 0.5) / sent.length <= time / end ? `${ACCENT}99` : FAINT;
    pen.fillRect(bin * bar, floor, bar - 1, -2 - (packets / peak) * (floor - 11));
    pen.fillStyle = ALARM;
    if (dropped[bin]) pen.fillRect(bin * bar, floor + 2, bar - 1, 3);
  });
  pen.fillStyle = HIGHLIGHT;
  const mostMarks = 500;
  if (notes && notes.length <= mostMarks) for (const note of notes) pen.fillRect((note.time / end) * (width - 6), 0, 6, 6);
}
