import {
  clamp,
  contains,
  crosses,
  distance,
  grow,
  nearestIn,
  overlap,
  radians,
  type Box,
  type Point,
  type Segment,
} from './geometry.js';
import { LINE_HEIGHT, textWidth, type Lettering } from './text.js';

export interface Label extends Lettering {
  text: string | string[];
  /** What it names. Of several points, the earlier are preferred. */
  at: Point | Point[];
  /** The side of that point to stand on. Without one, the label is centred on the point. */
  side?: number;
  gap?: number;
  /** Whether the opposite side is as good, as it is for the label of a line. */
  eitherSide?: boolean;
}

export interface PlacedLabel extends Lettering {
  lines: string[];
  box: Box;
  /** Ties a label that had to move away to what it names. */
  leader?: Segment;
}

/** What is already on the sheet. */
export interface Obstacles {
  width: number;
  lines: Segment[];
  fills: { polygon: Point[]; density: 'solid' | 'shaded' }[];
  labels: PlacedLabel[];
}

const MARGIN = 2;
/** Side by side, any nearer, "6.6" and "0" would read as one number. */
const WORD_GAP = 8;
const LEADER_FROM = 13;
const COST = {
  degree: 0.14,
  laterPoint: 2,
  leader: 10,
  line: 90,
  shaded: 14,
  solid: 120,
  leaderThroughLabel: 150,
};

/** Every move away from the place asked for, cheapest first. */
const MOVES = [0, 4, 8, 16, 24, 34, 46, 62, 82, 110]
  .flatMap((further) =>
    [0, 22, -22, 45, -45, 68, -68, 90, -90, 112, -112, 135, -135, 158, -158, 180].map((turn) => ({
      further,
      turn,
      cost: further + Math.abs(turn) * COST.degree,
    })),
  )
  .sort((a, b) => a.cost - b.cost);

/**
 * Finds the cheapest place for a label: near what it names, and off lines and solids. It never overlaps
 * another label or leaves the sheet's sides; as the sheet grows downwards, there is always such a place.
 */
export function placeLabel(label: Label, obstacles: Obstacles): PlacedLabel {
  const { colour, bold, side, eitherSide } = label;
  const lines = [label.text].flat();
  const size = { x: Math.max(...lines.map((line) => textWidth(line, label))), y: lines.length * LINE_HEIGHT };
  const points = [label.at].flat();
  const sides = eitherSide ? [side ?? 0, (side ?? 0) + 180] : [side ?? 0];

  let best: { box: Box; leader?: Segment; cost: number } | undefined;
  for (const move of MOVES) {
    if (best && best.cost <= move.cost) break;
    const gap = (label.gap ?? 4) + move.further;
    points.forEach((point, rank) => {
      for (const towards of sides) {
        const least = move.cost + rank * COST.laterPoint;
        if (best && best.cost <= least) return;
        const centre =
          side === undefined && move.cost === 0 ? point : beside(point, size, towards + move.turn, gap);
        const box = boxAround(centre, size, obstacles.width);
        const apart = { ...grow(box, 1), left: box.left - WORD_GAP, right: box.right + WORD_GAP };
        if (obstacles.labels.some((other) => overlap(apart, other.box))) continue;
        const leader = leaderTo(point, box, label.gap ?? 0);
        const cost = least + clutter(box, leader, obstacles);
        if (!best || cost < best.cost) best = { box, leader, cost };
      }
    });
  }
  const { box, leader } = best ?? belowAll(points[0]!, size, obstacles);
  return { lines, box, leader, colour, bold };
}

/** The centre of a box that stands `gap` clear of the point, on the side `angle`. */
function beside(point: Point, size: Point, angle: number, gap: number): Point {
  const [cos, sin] = [Math.cos(radians(angle)), -Math.sin(radians(angle))];
  return {
    x: point.x + gap * cos + (size.x / 2) * clamp(cos * 1.7, -1, 1),
    y: point.y + gap * sin + (size.y / 2) * clamp(sin * 1.7, -1, 1),
  };
}

function boxAround(centre: Point, size: Point, width: number): Box {
  const left = clamp(centre.x - size.x / 2, MARGIN, width - MARGIN - size.x);
  return { left, right: left + size.x, top: centre.y - size.y / 2, bottom: centre.y + size.y / 2 };
}

function leaderTo(point: Point, box: Box, gap: number): Segment | undefined {
  const edge = nearestIn(grow(box, 1), point);
  return distance(point, edge) > Math.max(LEADER_FROM, gap + 4) ? [point, edge] : undefined;
}

function clutter(box: Box, leader: Segment | undefined, { lines, fills, labels }: Obstacles): number {
  const centre = { x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 };
  const clear = { ...box, left: box.left - 1.5, right: box.right + 1.5 };
  let cost = leader ? COST.leader : 0;
  for (const line of lines) if (crosses(line, clear)) cost += COST.line;
  for (const { polygon, density } of fills) if (contains(polygon, centre)) cost += COST[density];
  for (const other of labels) {
    if (leader && crosses(leader, other.box)) cost += COST.leaderThroughLabel;
    if (other.leader && crosses(other.leader, box)) cost += COST.leaderThroughLabel;
  }
  return cost;
}

function belowAll(point: Point, size: Point, { labels, width }: Obstacles): { box: Box; leader?: Segment } {
  const top = Math.max(point.y, ...labels.map(({ box }) => box.bottom)) + MARGIN;
  const box = boxAround({ x: point.x, y: top + size.y / 2 }, size, width);
  return { box, leader: leaderTo(point, box, 0) };
}
