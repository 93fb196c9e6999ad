/** On a sheet, x runs to the right and y down; angles are degrees anticlockwise as seen, from the right. */
export interface Point {
  x: number;
  y: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export type Segment = [Point, Point];

export const RIGHT = 0;
export const UP = 90;
export const LEFT = 180;
export const DOWN = 270;

export const radians = (angle: number): number => (angle * Math.PI) / 180;

export const clamp = (value: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, value));

export const shift = (point: Point, right: number, down: number): Point => ({
  x: point.x + right,
  y: point.y + down,
});

/** The point that lies `length` from `from` in the direction `angle`. */
export const step = (from: Point, angle: number, length: number): Point =>
  shift(from, length * Math.cos(radians(angle)), -length * Math.sin(radians(angle)));

export const between = (a: Point, b: Point, share = 0.5): Point =>
  shift(a, (b.x - a.x) * share, (b.y - a.y) * share);

export const distance = (a: Point, b: Point): number => Math.hypot(b.x - a.x, b.y - a.y);

export const bearing = (from: Point, to: Point): number =>
  (Math.atan2(from.y - to.y, to.x - from.x) * 180) / Math.PI;

export function boundsOf(points: Point[]): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.top = Math.min(box.top, y);
    box.bottom = Math.max(box.bottom, y);
  }
  return box;
}

export const cornersOf = ({ left, top, right, bottom }: Box): Point[] => [
  { x: left, y: top },
  { x: right, y: top },
  { x: right, y: bottom },
  { x: left, y: bottom },
];

export const grow = (box: Box, margin: number): Box => ({
  left: box.left - margin,
  top: box.top - margin,
  right: box.right + margin,
  bottom: box.bottom + margin,
});

export const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

export const nearestIn = (box: Box, point: Point): Point => ({
  x: clamp(point.x, box.left, box.right),
  y: clamp(point.y, box.top, box.bottom),
});

export const segmentsOf = (points: Point[]): Segment[] =>
  points.slice(1).map((point, index) => [points[index]!, point]);

export const edgesOf = (polygon: Point[]): Segment[] => segmentsOf([...polygon, ...polygon.slice(0, 1)]);

/** Whether any of the segment is inside the box: their extents meet, and its line parts the box's corners. */
export function crosses([a, b]: Segment, box: Box): boolean {
  if (Math.max(a.x, b.x) <= box.left || Math.min(a.x, b.x) >= box.right) return false;
  if (Math.max(a.y, b.y) <= box.top || Math.min(a.y, b.y) >= box.bottom) return false;
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const offCentre = dx * (box.top + box.bottom - 2 * a.y) - dy * (box.left + box.right - 2 * a.x);
  return Math.abs(offCentre) <= Math.abs(dx) * (box.bottom - box.top) + Math.abs(dy) * (box.right - box.left);
}

/** What is left of a segment outside the boxes. */
export function clearOf(segment: Segment, boxes: Box[]): Segment[] {
  const box = boxes.find((candidate) => crosses(segment, candidate));
  if (!box) return [segment];
  const [a, b] = segment;
  const shares = (from: number, to: number, least: number, most: number): number[] =>
    from === to ? [0, 1] : [(least - from) / (to - from), (most - from) / (to - from)].sort((p, q) => p - q);
  const [across, down] = [shares(a.x, b.x, box.left, box.right), shares(a.y, b.y, box.top, box.bottom)];
  const [enters, leaves] = [Math.max(across[0]!, down[0]!), Math.min(across[1]!, down[1]!)];
  const others = boxes.filter((other) => other !== box);
  return [
    ...(enters > 0 ? clearOf([a, between(a, b, enters)], others) : []),
    ...(leaves < 1 ? clearOf([between(a, b, leaves), b], others) : []),
  ];
}

/** Where the level line at `y` enters and leaves the polygon, from left to right. */
export function crossingsAt(polygon: Point[], y: number): number[] {
  const found: number[] = [];
  polygon.forEach((a, index) => {
    const b = polygon[(index + 1) % polygon.length]!;
    if (a.y <= y !== b.y <= y) found.push(a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x));
  });
  return found.sort((a, b) => a - b);
}

export const contains = (polygon: Point[], point: Point): boolean =>
  crossingsAt(polygon, point.y).filter((x) => x < point.x).length % 2 === 1;

/** A tenth of a unit is finer than any screen or printer shows. */
export const coordinate = (value: number): number => Math.round(value * 10) / 10;

export function pathThrough(points: Point[]): string {
  let path = '';
  for (const { x, y } of points) path += `${path ? ' ' : 'M'}${coordinate(x)} ${coordinate(y)}`;
  return path;
}
