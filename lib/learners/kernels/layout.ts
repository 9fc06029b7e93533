// The memory that the WebAssembly kernels share with their driver. Both languages import this file.

/** The whole and up to eleven folds: three vectors of four float32. */
export const LANES = 12;
export const VECTOR_BYTES = 16;
export const LANE_BYTES = 48;

// Values that all rows share, one per lane.
export const NEGATIVE_COST = 48;
export const POSITIVE_COST = 96;
export const LANE_FOLD = 144;
/** How strongly the mean direction is held during a sweep. */
export const PENALTY = 192;
/** The current row's product with the weights, its change of α, and what that gains in the dual objective. */
export const DOT = 240;
export const STEP = 288;
export const GAIN = 336;
/** Makes the lanes' gains comparable. */
export const GAIN_SCALE = 384;
/** The scaled gains, summed over the current sweep. */
export const SWEEP_GAIN = 432;
/** One number: the address that the next rare column gets. A column that no row has keeps address 0, which holds 0. */
export const NEXT_COLUMN = 480;
/** One number: the squared length of the mean row. */
export const MEAN_NORM = 528;

// From here to the end of the rows' α lies the solution, all of it linear in α.
export const SOLUTION = 576;
/** Σ α, Σ αy, and Σ αy · (the row's part along the mean). */
export const ALPHA_SUM = 576;
export const DUAL_SUM = 624;
export const MEAN_SUM = 672;
/** Where the mean direction is held. */
export const ANCHOR = 720;
/** Column × lane. Row × lane of α follows. */
export const WEIGHTS = 768;

/** A matrix entry is the address of its column's weights, then its value. */
export const ENTRY_BYTES = 8;

// A row's record.
export const FIRST_ENTRY = 0;
export const END_ENTRY = 4;
export const ALPHA_ADDRESS = 8;
export const LABEL = 12;
export const FOLD = 16;
export const SQUARED_NORM = 20;
export const ALONG_MEAN = 24;
export const LAST_GAIN = 28;
export const MARGIN = 32;
export const SCORE = 80;
export const ROW_BYTES = 128;
