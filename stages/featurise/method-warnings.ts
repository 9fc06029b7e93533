import { methodWarnings } from '../../lib/attribution/findings/warnings.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { CLEAN_TEXT } from '../../schemas/source/texts.js';
import { loadMethod, type MethodParams, readingOptions, writeData } from '../shared/method.js';

/** Its inputs are `text <file>`, as printed, and perhaps `tagger`. */
export const run: Step<MethodParams & { files: string[] }> = async ({ method, options, files }, io) => {
  const texts = files.map((file) => ({ file, text: io.read(CLEAN_TEXT, `text ${file}`).text }));
  const warnings = methodWarnings(await loadMethod(method, io), texts, readingOptions(options, io));
  return { main: writeData(io, method, 'warnings', warnings) };
};
