// Puts the viewer together.

import { connectControls, drawControls } from "./controls.js";
import { Detail } from "./detail.js";
import { byId, legendEntry, make, setText, warn } from "./dom.js";
import { count, duration } from "./format.js";
import { Notes } from "./notes.js";
import { Player } from "./player.js";
import { Scene } from "./scene.js";
import { load } from "./source.js";
import { Stage } from "./stage.js";

/** @param {Scene} scene */
function showHeader({ data, links, flows }) {
  document.title = `${data.title} – ns view`;
  setText(byId("title"), data.title);
  const lans = data.nodes.filter((node) => node.lan).length;
  const parts = [count(data.nodes.length - lans, "node"), links.length && count(links.length, "link"), lans && count(lans, "LAN"), duration(data.end)];
  setText(byId("summary"), parts.filter(Boolean).join(" · "));
  const shown = 8;
  const entries = [...flows].slice(0, shown).sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }));
  byId("legend").append(...entries.map(([name, color]) => legendEntry(name, color)));
  if (flows.size > shown) byId("legend").append(make("li", `and ${flows.size - shown} more`));
  if (data.warnings) warn(data.warnings.join("\n"));
}

/** @param {SceneData} data */
function start(data) {
  const scene = new Scene(data);
  const player = new Player(data, (time, linger, spans) => {
    detail.draw(time, spans);
    notes.draw(time);
    stage.draw(time, linger, spans, detail.subject);
    drawControls(player, time);
  });
  const detail = new Detail(scene, player);
  const notes = new Notes(scene.notes, (time) => player.seek(time));
  const stage = new Stage(scene, () => player.redraw(), (subject) => detail.select(subject));
  connectControls(player, stage.camera, () => detail.select({}));
  showHeader(scene);
  const followAddress = () => player.seek(Number(new URLSearchParams(location.hash.slice(1)).get("t")) || 0);
  addEventListener("hashchange", followAddress);
  followAddress();
  return { player, stage };
}

export const viewer = await load("scene").then(start).catch(warn);
