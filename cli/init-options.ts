// The options of init are those of five commands. Which of them are given says whose study is meant.
import type { Command, Option } from 'commander';
import { UsageError } from '../pipeline/errors.js';
import { withWindows } from './counting-options.js';
import { type ExploreFlags, withDrawing } from './explore/explore.js';
import { type AttributeFlags, withChecks } from './methods/attribute.js';
import { withFrequencies, withMethods, withModelOptions, withRivals } from './methods/study.js';
import { type FolderFlags, type ReadingFlags, withReading } from './options.js';
import { type VerifyFlags, withVerifierOptions } from './verifier/verify.js';

export type QuestionName = 'verify' | 'attribute' | 'compare' | 'benchmark' | 'explore';

export type InitFlags = FolderFlags &
  ReadingFlags &
  VerifyFlags &
  AttributeFlags &
  ExploreFlags & {
    output?: string;
    disputed?: string[];
    pair?: string[];
  };

const VERIFIER = "For the paper's verifier, as in verify --validate (the default):";
const METHODS = 'For a method, as in attribute, compare and benchmark (any of these asks for one):';
const COUNTS = 'For a method, or with --explore:';
const EXPLORE = 'For exploring, as in explore:';

/** The questions that take an option, by its flag or else by its group. All take the rest. */
const USERS: Record<string, QuestionName[] | undefined> = {
  [VERIFIER]: ['verify'],
  [METHODS]: ['attribute', 'compare', 'benchmark'],
  [COUNTS]: ['attribute', 'compare', 'benchmark', 'explore'],
  [EXPLORE]: ['explore'],
  '--author': ['verify', 'attribute'],
  '--disputed': ['verify', 'attribute', 'explore'],
  '--controls': ['attribute'],
  '--sources': ['attribute'],
  '--borrowings': ['attribute'],
  '--sensitivity': ['attribute'],
  '--without': ['attribute', 'compare'],
  '--pair': ['compare'],
  '--benchmark': ['benchmark'],
  '--window': ['attribute', 'explore'],
  '--window-step': ['attribute', 'explore'],
};

const ASKS: Record<string, QuestionName> = {
  '--explore': 'explore',
  '--pair': 'compare',
  '--benchmark': 'benchmark',
};

export function withInitOptions(command: Command): Command {
  withReading(command)
    .option('-o, --output <file>', 'the file to write (default: study.json in the work folder)')
    .option('--author <name>', 'the author in question')
    .option('--disputed <text...>', 'disputed texts; the verifier needs --author for them');
  withModelOptions(withChecks(withRivals(withMethods(command.optionsGroup(METHODS)))))
    .option('--pair <text...>', 'two texts to compare, in place of disputed ones')
    .option('--benchmark', 'measure the methods by leave-one-out (default, without texts)');
  withWindows(withFrequencies(command.optionsGroup(COUNTS)), {
    window: "the command's",
    step: "the command's",
  });
  withDrawing(
    command.optionsGroup(EXPLORE).option('--explore', 'draw the corpus, and mark the disputed texts'),
  );
  return withVerifierOptions(command.optionsGroup(VERIFIER)).optionsGroup('Options:');
}

/** Only what was typed counts: a default or a variable of the environment asks no question, and is not written. */
export function readInitOptions(command: Command): { question: QuestionName; flags: InitFlags } {
  const given = command.options.filter(
    (option) => command.getOptionValueSource(option.attributeName()) === 'cli',
  );
  const typed = given.map((option): [string, unknown] => [
    option.attributeName(),
    command.getOptionValue(option.attributeName()),
  ]);
  const flags = { dir: command.opts<FolderFlags>().dir, ...Object.fromEntries(typed) } as InitFlags;
  return { question: questionOf(given, flags), flags };
}

function questionOf(given: Option[], { disputed }: InitFlags): QuestionName {
  const named = Object.keys(ASKS).find((flag) => given.some(({ long }) => long === flag));
  const cause =
    named ?? given.find(({ helpGroupHeading: group }) => group === METHODS || group === COUNTS)?.long;
  const question = named ? ASKS[named] : !cause ? 'verify' : disputed ? 'attribute' : 'benchmark';
  for (const { long, helpGroupHeading = '' } of given) {
    const users = USERS[long!] ?? USERS[helpGroupHeading];
    if (!users || users.includes(question)) continue;
    if (!named && helpGroupHeading === EXPLORE) throw new UsageError(`${long} needs --explore.`);
    if (!named && users.includes('attribute'))
      throw new UsageError(`${long} needs --disputed, the texts in question.`);
    throw new UsageError(
      `${long} does not go with ${cause}: it is for the study of ${users.join(' or ')}. A study asks one question, so leave one of the two out.`,
    );
  }
  return question;
}
