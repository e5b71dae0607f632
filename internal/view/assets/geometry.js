// Points, lines and paths on the screen.

/** @param {number} value @param {number} low @param {number} high */
export const clamp = (value, low, high) => Math.max(low, Math.min(value, high));

/** @param {Point} a @param {Point} b */
export const distance = (a, b) => Math.hypot(b.x - a.x, b.y - a.y);

/** @param {Point} a @param {Point} b */
export const heading = (a, b) => Math.atan2(b.y - a.y, b.x - a.x);

/** @param {Point} a @param {Point} b @param {number} share */
export const between = (a, b, share) => ({ x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share });

/** @param {Point} point @param {number} angle @param {number} length */
export const moved = ({ x, y }, angle, length) => ({ x: x + Math.cos(angle) * length, y: y + Math.sin(angle) * length });

/** @param {Point} point @param {Point} a @param {Point} b */
export function distanceToLine(point, a, b) {
  const share = ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / distance(a, b) ** 2;
  return distance(point, between(a, b, clamp(share || 0, 0, 1)));
}

/** The point at a share of a path's length, and the heading there. @param {Point[]} path @param {number} share */
export function along(path, share) {
  const lengths = path.slice(1).map((point, i) => distance(path[i], point));
  let left = share * lengths.reduce((a, b) => a + b);
  let leg = 0;
  while (leg < lengths.length - 1 && left > lengths[leg]) left -= lengths[leg++];
  const angle = heading(path[leg], path[leg + 1]);
  return { point: moved(path[leg], angle, left), angle };
}

/** @param {CanvasRenderingContext2D} pen @param {Point[]} points */
export function trace(pen, points) {
  pen.beginPath();
  for (const { x, y } of points) pen.lineTo(x, y);
}

/** @param {CanvasRenderingContext2D} pen @param {Point[]} points @param {string} color @param {number} width */
export function stroke(pen, points, color, width) {
  trace(pen, points);
  pen.strokeStyle = color;
  pen.lineWidth = width;
  pen.stroke();
}

/** @param {CanvasRenderingContext2D} pen @param {Point} centre @param {number} size @param {string} color */
export function cross(pen, centre, size, color) {
  for (const angle of [Math.PI / 4, -Math.PI / 4]) stroke(pen, [moved(centre, angle, size), moved(centre, angle, -size)], color, size / 2.2);
}
