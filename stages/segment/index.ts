import { cutWindows } from '../../lib/attribution/windows.js';
import { range } from '../../lib/numeric/elementary.js';
import { type SegmentRules, segmentText } from '../../lib/text/segments.js';
import type { Stage } from '../../pipeline/worker/task-io.js';
import { CORPUS_TEXTS } from '../../schemas/source/methods/data.js';
import { CLEAN_TEXT, SEGMENTS } from '../../schemas/source/texts.js';

/** For the methods, a whole corpus is cut into windows. The inputs are its documents, numbered from 0. */
export interface WindowParams {
  documents: number;
}

export const run: Stage<SegmentRules | WindowParams> = (params, io) => {
  const textOf = (input: string | number): string => io.read(CLEAN_TEXT, String(input)).text;
  return {
    main:
      'documents' in params
        ? io.write(CORPUS_TEXTS, cutWindows(range(params.documents).map(textOf)))
        : io.write(SEGMENTS, segmentText(textOf('text'), params)),
  };
};
