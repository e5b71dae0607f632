// Writes quantities with their units.

/** @param {number} value */
export const short = (value) => String(Number(value.toPrecision(3)));

/** @param {number} bitsPerSecond */
export function rate(bitsPerSecond) {
  const prefixes = ["", "k", "M", "G", "T"];
  const power = Math.min(Math.floor(Math.log10(Math.max(bitsPerSecond, 1)) / 3), prefixes.length - 1);
  return `${short(bitsPerSecond / 1000 ** power)} ${prefixes[power]}b/s`;
}

/** @param {number} seconds */
export function duration(seconds) {
  if (seconds >= 1 || seconds === 0) return `${short(seconds)} s`;
  return seconds >= 1e-3 ? `${short(seconds * 1e3)} ms` : `${short(seconds * 1e6)} µs`;
}

/** @param {number} seconds */
export const instant = (seconds) => `${seconds.toFixed(6)} s`;

/** @param {number} number @param {string} noun */
export const count = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
