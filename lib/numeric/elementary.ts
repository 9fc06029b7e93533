// Math.log and Math.exp may differ in the last bit between engines and processors.
// These use only + - * /, which IEEE 754 fixes exactly.

const float = new Float64Array(1);
const words = new Int32Array(float.buffer);
const HIGH = 1;

/** 2 to the power of (index − 1023). */
const POWERS_OF_TWO = Float64Array.from({ length: 2047 }, (_, index) => {
  words.set([0, index << 20]);
  return float[0];
});

/** The natural logarithm of a positive, normal number. */
export function ln(x: number): number {
  float[0] = x;
  const high = words[HIGH];
  // The offset puts the mantissa in [√½, √2), where the series below is short.
  const exponent = (high - 0x3fe6a09e) >> 20;
  const mantissa = x * POWERS_OF_TWO[1023 - exponent];
  const s = (mantissa - 1) / (mantissa + 1);
  const z = s * s;
  const z2 = z * z;
  const low = 1 + z * (1 / 3) + z2 * (1 / 5 + z * (1 / 7));
  const middle = 1 / 9 + z * (1 / 11) + z2 * (1 / 13 + z * (1 / 15));
  const z4 = z2 * z2;
  return exponent * Math.LN2 + 2 * s * (low + z4 * (middle + z4 * (1 / 17 + z * (1 / 19))));
}

export function exp(x: number): number {
  const clamped = Math.max(-700, Math.min(700, x));
  const exponent = Math.round(clamped / Math.LN2);
  const rest = clamped - exponent * Math.LN2;
  let series = 1;
  for (let term = 14; term > 0; term--) series = 1 + (series * rest) / term;
  return series * POWERS_OF_TWO[1023 + exponent];
}

export const sigmoid = (score: number): number => 1 / (1 + exp(-score));

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export const mean = (values: readonly number[]): number => sum(values) / values.length;

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

export const asinh = (x: number): number => Math.sign(x) * ln(Math.abs(x) + Math.sqrt(x * x + 1));

/** ln(1 + eˣ), without overflow. */
export const softplus = (x: number): number => Math.max(0, x) + ln(1 + exp(-Math.abs(x)));

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

/** The indexes of `count` of so many items, evenly spread; all of them if there are no more. */
export const evenlySpread = (items: number, count: number): number[] =>
  range(Math.min(items, count)).map((place) => Math.floor(((place + 0.5) * items) / Math.min(items, count)));

/** For 0 ≤ x < 1. Halving the angle three times makes the series short. */
export function asin(x: number): number {
  let tangent = x / Math.sqrt(1 - x * x);
  for (let halving = 0; halving < 3; halving++) tangent /= 1 + Math.sqrt(1 + tangent * tangent);
  let series = 0;
  for (let term = 21; term > 0; term -= 2) series = 1 / term - series * tangent * tangent;
  return 8 * tangent * series;
}
