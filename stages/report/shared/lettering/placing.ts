// Finds room for the labels of points.
import { type Font, lineHeight, textWidth } from './width.js';

export interface Point {
  x: number;
  y: number;
}

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface Label extends Font {
  text: string;
}

const GAP = 2;

export const boxAround = ({ x, y }: Point, width: number, height = width): Box => ({
  left: x - width / 2,
  right: x + width / 2,
  top: y - height / 2,
  bottom: y + height / 2,
});

const meet = (a: Box, b: Box): boolean =>
  a.left < b.right + GAP && b.left < a.right + GAP && a.top < b.bottom && b.top < a.bottom;

/** Where the middle of a label may be, at a distance from its point: above, below, beside, and then at the corners. */
export function spotsAround({ x, y }: Point, label: Label, distance: number): Point[] {
  const across = distance + GAP + textWidth(label.text, label) / 2;
  const up = distance + lineHeight(label) / 2;
  const steps = [
    [0, -1],
    [0, 1],
    [1, 0],
    [-1, 0],
    [1, -1],
    [-1, -1],
    [1, 1],
    [-1, 1],
  ];
  return steps.map(([right, down]) => ({
    x: x + right * (across - (down ? distance : 0)),
    y: y + down * up,
  }));
}

/** The room within a frame. Each label that is placed takes some. */
export class Room {
  private readonly taken: Box[] = [];

  constructor(private readonly frame: Box) {}

  /** The first of the spots at which the label is within the frame, and covers no earlier one and none of `avoided`. */
  place(label: Label, spots: Point[], avoided: Box[] = []): Point | undefined {
    const { frame, taken } = this;
    const width = textWidth(label.text, label);
    for (const spot of spots) {
      const box = boxAround(spot, width, lineHeight(label));
      const isWithin =
        box.left >= frame.left &&
        box.right <= frame.right &&
        box.top >= frame.top &&
        box.bottom <= frame.bottom;
      if (!isWithin || [taken, avoided].some((boxes) => boxes.some((other) => meet(box, other)))) continue;
      taken.push(box);
      return spot;
    }
    return undefined;
  }
}
