import type { Command } from 'commander';
import { whereSeams } from '../../plan/study/questions.js';
import { SEAM_RESULTS, type SeamResults } from '../../schemas/source/seams/results.js';
import { headlineOf, notesOn, seamLine } from '../../stages/report/seams/sentences.js';
import { ask, type AskingFlags } from '../ask.js';
import { citationsOption, withFolder, withJobs } from '../options.js';

export function addSeamsCommand(program: Command): void {
  withFolder(withJobs(program.command('seams')))
    .description('find where the manner of a text changes; needs no corpus')
    .argument('<text...>', 'the texts to search, each on its own')
    .addOption(citationsOption())
    .action((texts: string[], flags: AskingFlags) =>
      ask({ study: whereSeams(texts), kind: SEAM_RESULTS, json, lines }, { ...flags, normalise: 'levelled' }),
    );
}

const json = ({ texts, warnings }: SeamResults, report: string): object[] =>
  texts.map((each) => ({ ...each, warnings: warnings.filter(({ file }) => file === each.text), report }));

const lines = ({ texts }: SeamResults): string[] => [
  ...texts.flatMap((text) => [headlineOf(text), ...text.seams.map((seam) => `  ${seamLine(seam)}`), '']),
  ...notesOn(texts),
];
