// The clock of the animation.

import { warn } from "./dom.js";
import { clamp } from "./geometry.js";
import { valueAt } from "./scene.js";
import { Spans } from "./spans.js";

/** Simulated seconds for each real one. */
export const SPEEDS = [-5, -4, -3, -2, -1, 0, 1].flatMap((power) => [1, 2, 5].map((factor) => Number(`${factor}e${power}`)));

/** nam's animation rate is the time from one frame to the next. */
const NAM_FRAMES_PER_SECOND = 25;
/** Real seconds for which a drop stays in sight. */
const LINGER = 1;
/** The most real seconds that one frame may advance, so a hidden tab does not skip ahead. */
const LONGEST_FRAME = 0.25;

export class Player {
  time = 0;
  playing = false;
  speed = 1;
  #scriptedStep = "";
  #lastFrame = 0;
  #stale = false;
  #drawing = false;

  /** @param {SceneData} data @param {(time: number, linger: number, spans: Span[]) => void} draw */
  constructor(data, draw) {
    this.data = data;
    this.draw = draw;
    this.spans = new Spans(data);
    this.setSpeed(data.crossing * 2 || Math.min(data.end / 60, 1) || 1);
  }

  /** Takes the nearest of SPEEDS. @param {number} wanted */
  setSpeed(wanted) {
    this.speed = SPEEDS.reduce((a, b) => (Math.abs(Math.log(b / wanted)) < Math.abs(Math.log(a / wanted)) ? b : a));
    this.redraw();
  }

  /** @param {number} time */
  seek(time) {
    this.time = clamp(time, 0, this.data.end);
    this.redraw();
  }

  /** @param {boolean} playing */
  setPlaying(playing) {
    if (playing && this.time >= this.data.end) this.time = 0;
    this.playing = playing;
    this.#lastFrame = performance.now();
    this.redraw();
  }

  /** @param {1 | -1} direction */
  step(direction) {
    this.setPlaying(false);
    this.spans.nextEvent(this.time, direction).then((time) => this.seek(time), warn);
  }

  redraw() {
    this.#stale = true;
    if (!this.#drawing) this.#run();
  }

  /** Draws until nothing changes. The clock waits for packets that are still loading. */
  async #run() {
    this.#drawing = true;
    while (this.#stale || this.playing) {
      await new Promise(requestAnimationFrame);
      this.#stale = false;
      this.#advance();
      const [time, linger] = [this.time, LINGER * this.speed];
      this.draw(time, linger, await this.spans.at(time, linger).catch((problem) => {
        this.playing = false;
        warn(problem);
        return [];
      }));
    }
    this.#drawing = false;
  }

  #advance() {
    const now = performance.now();
    if (this.playing) {
      this.time = Math.min(this.time + Math.min((now - this.#lastFrame) / 1000, LONGEST_FRAME) * this.speed, this.data.end);
      this.playing = this.time < this.data.end;
    }
    this.#lastFrame = now;
    const step = valueAt(this.data.steps, this.time);
    if (step && step !== this.#scriptedStep) this.setSpeed(Number(step) * NAM_FRAMES_PER_SECOND);
    this.#scriptedStep = step;
  }
}
