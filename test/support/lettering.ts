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
