import { boundsOf, type Point } from './geometry.js';

/** Puts points of the world, whose y runs up, on the sheet, at one scale in both directions. */
export interface View {
  /** Sheet units to one unit of the world. */
  scale: number;
  at(point: Point): Point;
  /** The world's x at a sheet's x. */
  worldX(x: number): number;
}

/** The largest view that keeps the points between `left` and `right` and within `height`, from the top left. */
export function fitView(
  points: Point[],
  room: { left: number; right: number; height: number; top?: number },
): View {
  const { left, right, top: lowest, bottom: highest } = boundsOf(points);
  const fitted = Math.min((room.right - room.left) / (right - left), room.height / (highest - lowest));
  const scale = Number.isFinite(fitted) ? fitted : 1;
  return {
    scale,
    at: ({ x, y }) => ({ x: room.left + (x - left) * scale, y: (room.top ?? 0) + (highest - y) * scale }),
    worldX: (x) => left + (x - room.left) / scale,
  };
}
