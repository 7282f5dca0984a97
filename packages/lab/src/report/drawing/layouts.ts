/** The two sizes of a chart. Text is as large in both, so the narrow one has fewer ticks and shorter lines. */

/** Lengths are in pixels. */
export interface Layout {
  readonly width: number;
  /** The frame's edges, and its height. */
  readonly left: number;
  readonly right: number;
  readonly height: number;
  /** Where the name of the vertical axis is centred, and where the legend starts. */
  readonly yLabelAt: number;
  readonly legendAt: number;
  /** About how many steps the horizontal axis has between its ticks. */
  readonly steps: number;
  /** The most characters in a line of each kind, and the most lines of one label or note. */
  readonly characters: { readonly title: number; readonly label: number; readonly note: number };
  readonly lines: number;
}

/** For files, and for pages on a desk. */
export const WIDE: Layout = {
  width: 680,
  left: 90,
  right: 652,
  height: 340,
  yLabelAt: 16,
  legendAt: 90,
  steps: 9,
  characters: { title: 72, label: 72, note: 100 },
  lines: 3,
};

/** For pages on a phone. */
export const NARROW: Layout = {
  width: 340,
  left: 78,
  right: 332,
  height: 280,
  yLabelAt: 9,
  legendAt: 4,
  steps: 4,
  characters: { title: 36, label: 36, note: 52 },
  lines: 7,
};
