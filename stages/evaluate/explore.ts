import { aboutFile } from '../../lib/errors.js';
import { explore, type ExploredText } from '../../lib/explore/exploration.js';
import type { ExploreOptions } from '../../lib/explore/options.js';
import type { Ref } from '../../pipeline/tasks/task.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { EXPLORATION, type ExplorationResults } from '../../schemas/source/explore/results.js';
import { CLEAN_TEXT } from '../../schemas/source/texts.js';
import {
  type CorpusPlan,
  describeCorpus,
  notesReader,
  type TextPlan,
  textWarnings,
} from './shared/corpora.js';
import { type CommonParams, type Evaluated, writeSources } from './shared/sources.js';

interface Params extends CommonParams, Pick<ExplorationResults, 'study' | 'complete'> {
  corpus: CorpusPlan;
  disputed: TextPlan[];
  texts: (ExploredText & Record<'text' | 'printed', Ref<typeof CLEAN_TEXT>>)[];
  options: ExploreOptions;
}

export const run: Step<Params, Record<string, unknown>, Evaluated<typeof EXPLORATION>> = (params, io) => {
  const { study, complete, corpus, disputed, options } = params;
  const notesOf = notesReader(io);
  const textOf = (input: Ref<typeof CLEAN_TEXT>): string => io.readAt(CLEAN_TEXT, input).text;
  const texts = params.texts.map((each) => ({
    ...each,
    text: textOf(each.text),
    printed: textOf(each.printed),
  }));
  const found = aboutFile(corpus.name, () => explore(texts, options));
  const warnings = textWarnings(corpus, disputed, notesOf, study.normalise !== 'levelled').filter(
    ({ code }) => !code.endsWith('sentence-marks'),
  );
  const corpora = [describeCorpus(corpus, notesOf)];
  const settings = { ...params.settings, ...found.settings };
  return {
    main: io.write(EXPLORATION, {
      study,
      complete,
      corpora,
      ...found,
      settings,
      warnings: [...found.warnings, ...warnings],
    }),
    sources: writeSources(params, io),
  };
};
