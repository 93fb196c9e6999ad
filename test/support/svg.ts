export interface LetteringBox {
  text: string;
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Each line of text that leaves the frame or overlaps another, by name. Expect none. */
export function letteringFaults(frame: Omit<LetteringBox, 'text'>, boxes: LetteringBox[]): string[] {
  return boxes.flatMap((a, index) => {
    const inside =
      a.left >= frame.left && a.right <= frame.right && a.top >= frame.top && a.bottom <= frame.bottom;
    const overlapped = boxes
      .slice(index + 1)
      .filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom);
    return [
      ...(inside ? [] : [`"${a.text}" is clipped`]),
      ...overlapped.map((b) => `"${a.text}" overlaps "${b.text}"`),
    ];
  });
}

/** The lines of text in a figure, with subscripts run in: "z0 = 2 m". */
export function writtenLines(svg: string): string[] {
  return [...svg.matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(([, line]) => line!.replace(/<[^>]*>/g, ''));
}

/** The corners of each shape that is filled with this colour. */
export function drawnShapes(svg: string, colour: string): { x: number; y: number }[][] {
  return [...svg.matchAll(new RegExp(`d="M([^"]*)Z" fill="${colour}"`, 'g'))].map(([, path]) =>
    [...path!.matchAll(/(\S+) (\S+)/g)].map(([, x, y]) => ({ x: Number(x), y: Number(y) })),
  );
}
