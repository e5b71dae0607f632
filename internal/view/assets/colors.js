// Turns nam's X11 colour names into CSS colours.

export const INK = "#1e293b";
export const MUTED = "#5b6b82";
export const WIRE = "#94a3b8";
export const FAINT = "#dde3ec";
export const ALARM = "#dc2626";
export const ACCENT = "#2563eb";
export const HIGHLIGHT = "#fbbf24";
export const PALETTE = ["#2563eb", "#ea7c0c", "#0d9488", "#9333ea", "#db2777", "#65a30d", "#0891b2", "#92400e"];

/** Softer than the pure primaries, which glare on a projector. */
const known = new Map([["black", INK], ["blue", ACCENT], ["red", "#e5383b"], ["green", "#16a34a"], ["yellow", "#eab308"]]);

/** @param {string | undefined} name @param {string} fallback */
export function cssColor(name, fallback) {
  if (!name) return fallback;
  const key = name.toLowerCase().replaceAll(" ", "");
  if (!known.has(key)) known.set(key, translate(key));
  return known.get(key) || fallback;
}

/** @param {string} name @returns {string} empty if it is no colour */
function translate(name) {
  if (/^#[0-9a-f]{12}$/.test(name)) return `#${name.slice(1, 3)}${name.slice(5, 7)}${name.slice(9, 11)}`;
  if (/^#([0-9a-f]{3}){1,2}$/.test(name)) return name;
  const [, base, number] = /^([a-z]+)(\d*)$/.exec(name) ?? [];
  if (!base || !CSS.supports("color", base)) return "";
  if (!number) return base;
  if (base === "gray" || base === "grey") return `hsl(0 0% ${number}%)`;
  const brightness = [100, 93, 80, 55][Number(number) - 1]; // of X11's shades 1 to 4
  return brightness ? `color-mix(in srgb, ${base} ${brightness}%, black)` : "";
}
