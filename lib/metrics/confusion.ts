export interface Confusion {
  tp: number;
  fp: number;
  fn: number;
  tn: number;
}

export const emptyConfusion = (): Confusion => ({ tp: 0, fp: 0, fn: 0, tn: 0 });

export function tally(confusion: Confusion, truth: boolean, decision: boolean, times = 1): void {
  if (truth && decision) confusion.tp += times;
  else if (truth) confusion.fn += times;
  else if (decision) confusion.fp += times;
  else confusion.tn += times;
}

export function confusionOf(outcomes: Iterable<{ truth: boolean; decision: boolean }>): Confusion {
  const confusion = emptyConfusion();
  for (const { truth, decision } of outcomes) tally(confusion, truth, decision);
  return confusion;
}

/** As in the paper, F1 is 1 where there is nothing to find and nothing was claimed. */
export const f1 = ({ tp, fp, fn }: Confusion): number =>
  tp + fp + fn === 0 ? 1 : (2 * tp) / (2 * tp + fp + fn);

export const accuracy = ({ tp, fp, fn, tn }: Confusion): number => (tp + tn) / (tp + fp + fn + tn);

export interface Summary {
  macroF1: number;
  microF1: number;
  accuracy: number;
  errors: number;
}

/** Averages over verifiers. */
export function summarise(confusions: readonly Confusion[]): Summary {
  const pooled = emptyConfusion();
  let f1Sum = 0;
  for (const confusion of confusions) {
    for (const cell of ['tp', 'fp', 'fn', 'tn'] as const) pooled[cell] += confusion[cell];
    f1Sum += f1(confusion);
  }
  return {
    macroF1: f1Sum / confusions.length,
    microF1: f1(pooled),
    accuracy: accuracy(pooled),
    errors: pooled.fp + pooled.fn,
  };
}
