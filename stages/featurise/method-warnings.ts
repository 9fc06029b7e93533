import { methodWarnings } from '../../lib/attribution/findings/warnings.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { CLEAN_TEXT, WARNINGS } from '../../schemas/source/texts.js';
import { loadMethod, type MethodParams, readingOptions, type Tagging } from '../shared/method.js';

export const run: Step<
  MethodParams & { files: string[] },
  { text: (typeof CLEAN_TEXT)[] } & Tagging,
  { main: typeof WARNINGS }
> = async ({ method, options, files }, io) => {
  const texts = io
    .list('text')
    .map((input, at) => ({ file: files[at], text: io.read(CLEAN_TEXT, input).text }));
  const warnings = methodWarnings(await loadMethod(method, io), texts, readingOptions(options, io));
  return { main: io.write(WARNINGS, { warnings }) };
};
