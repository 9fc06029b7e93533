import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { sum } from '../../lib/numeric/elementary.js';
import { runStudy } from '../../plan/run-study.js';
import { STUDY_FILE } from '../../plan/runs/layout.js';
import { loadStudy } from '../../plan/study/load.js';
import type { Bytes, Held } from '../desk.js';
import type { Answer } from '../messages.js';
import { filesUnder } from '../node/disk.js';
import { pageHost } from './host.js';
import { spread } from './shelf.js';

const COMMAND = `medlatin run ${STUDY_FILE}`;

/** Runs a study as `medlatin run` does. */
export async function answer(study: Held[]): Promise<Answer> {
  spread(study);
  const notices = new Set<string>();
  const failures = new Set<string>();
  const { report, tracker } = await runStudy(loadStudy(STUDY_FILE), {
    workFolder: '/work',
    choice: { corpus: [], author: [], learner: [], method: [] },
    until: 'report',
    scope: 'all',
    keepGoing: true,
    command: COMMAND,
    home: process.cwd(),
    host: pageHost((event) => {
      if ('message' in event) (event.type === 'notice' ? notices : failures).add(event.message);
    }),
  });
  if (!report) throw new InputError([...failures].join('\n'));
  const total = (key: 'ran' | 'cached'): number =>
    sum(Object.values(tracker.stages).map((stage) => stage[key]));
  return {
    files: new Map(filesUnder(path.dirname(report.page))) as Map<string, Bytes>,
    notices: [...notices],
    ran: total('ran'),
    cached: total('cached'),
    seconds: tracker.elapsed,
  };
}
