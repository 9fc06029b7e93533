import { aboutFile } from '../../lib/errors.js';
import { explore } from '../../lib/explore/exploration.js';
import type { ExploreOptions } from '../../lib/explore/options.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { EXPLORATION, type ExplorationResults } from '../../schemas/source/explore/results.js';
import { SOURCES } from '../../schemas/source/report.js';
import { CLEAN_TEXT } from '../../schemas/source/texts.js';
import { type CorpusPlan, describeCorpus, notesReader, textWarnings } from './shared/corpora.js';

interface Params {
  study: ExplorationResults['study'];
  complete: boolean;
  corpus: CorpusPlan;
  /** `text`, `printed` and `notes` name inputs. */
  texts: { file: string; name: string; author?: string; text: string; printed: string; notes: string }[];
  options: ExploreOptions;
}

export const run: Step<Params> = ({ study, complete, corpus, texts, options }, io) => {
  const notesOf = notesReader(io);
  const read = texts.map(({ name, author, text, printed }) => ({
    name,
    author,
    text: io.read(CLEAN_TEXT, text).text,
    printed: io.read(CLEAN_TEXT, printed).text,
  }));
  const found = aboutFile(corpus.name, () => explore(read, options));
  const disputed = texts
    .filter(({ author }) => author === undefined)
    .map(({ file, notes }) => ({ name: file, notes }));
  const warnings = textWarnings(corpus, disputed, notesOf, study.normalise !== 'levelled').filter(
    ({ code }) => !code.endsWith('sentence-marks'),
  );
  const artifacts = texts.map(({ text }) => ({
    task: text,
    stage: 'clean',
    protocol: '',
    corpus: corpus.name,
    learner: '',
    object: io.input(text),
  }));
  return {
    main: io.write(EXPLORATION, {
      study,
      complete,
      corpora: [describeCorpus(corpus, notesOf)],
      ...found,
      warnings,
    }),
    sources: io.write(SOURCES, { artifacts }),
  };
};
