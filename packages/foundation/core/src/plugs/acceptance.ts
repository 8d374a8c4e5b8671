/** A source box and a target box, as an {@link AcceptanceRule} sees them. Lengths are in the caller's units. */
export interface Meeting {
  /** Between their centres. */
  readonly distance: number;
  readonly sourceRadius: number;
  readonly targetRadius: number;
  /** How many points they hold. */
  readonly sources: number;
  readonly targets: number;
}

/** The verdict on boxes that have to be split, or summed pair by pair. */
export const TOO_NEAR = 0;

/** The verdict on boxes whose interaction is left out. */
export const NEGLIGIBLE = -1;

/**
 * Decides whether two boxes may interact through an expansion. It returns the order that they need (`Infinity` for the
 * scheme's own), {@link TOO_NEAR} or {@link NEGLIGIBLE}. It must not keep the meeting, which is reused.
 */
export type AcceptanceRule = (meeting: Meeting) => number;

/** How the lists of a tree of cubes treat the boxes of one level, for a scheme whose needs change with their size. */
export interface LevelRule {
  /** How many boxes lie between two that are far. */
  readonly separation?: 1 | 2 | undefined;
  /** If false, their expansions meet no larger leaf's points: they are in no W or X pair. */
  readonly meetsPoints?: boolean | undefined;
  /** Two far boxes with no more pairs of points than this are summed directly. */
  readonly directPairs?: number | undefined;
}
