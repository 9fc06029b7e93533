import { counted, listed } from '../../general/phrases.js';
import type { FileWarning } from '../../input/text-warnings.js';
import type { Method, ReadingOptions } from '../../methods/method.js';
import { type Attribution, focusOf } from '../judging/attribution.js';

export const uncalibrated = (file: string, shortfall: string): FileWarning => ({
  file,
  code: 'uncalibrated',
  message: `is too small to calibrate, so no ratio is given: ${shortfall}`,
});

/** By ratio, so a control that reaches the corpus's limit with the text counts too; without ratios, by score. */
export function controlsAsHigh(attribution: Attribution): Attribution['controls'] {
  const own = focusOf(attribution);
  return attribution.controls.filter(({ log10Lr, score }) =>
    own.log10Lr === null ? score >= own.score : log10Lr !== null && log10Lr >= own.log10Lr,
  );
}

export function controlWarnings(file: string, attribution: Attribution): FileWarning[] {
  const high = controlsAsHigh(attribution).map(({ name }) => name);
  // Where the answer is no, any stranger scores as high.
  if (high.length === 0 || focusOf(attribution).answer === 'no') return [];
  const which = high.length <= 3 ? listed(high) : counted(high.length, 'text');
  const message = `scores no higher for ${attribution.focus} than ${which} among the controls, which are by nobody in the corpus. So its score is no evidence for that author: genre or subject can give as much`;
  return [{ file, code: 'control-as-high', message }];
}

export const methodWarnings = (
  method: Method,
  texts: { file: string; text: string }[],
  options: ReadingOptions,
): FileWarning[] =>
  (
    method.warnOf?.(
      texts.map(({ text }) => text),
      options,
    ) ?? []
  ).flatMap((own, at) => own.map((warning) => ({ file: texts[at].file, ...warning })));
