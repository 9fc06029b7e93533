import { aboutFile } from '../../lib/errors.js';
import type { CitationRule } from '../../lib/input/citations.js';
import { cleanText } from '../../lib/input/clean.js';
import { PDF_READER } from '../../lib/input/formats/pdf/bundle-name.js';
import { cleanPdfText, isPdf } from '../../lib/input/formats/pdf/clean.js';
import type * as PdfReader from '../../lib/input/formats/pdf/read.js';
import type { Normalisation } from '../../lib/input/normalise.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { type Cleaned, writeCleaned } from './shared/outputs.js';

interface Params {
  /** Also the name of the one input. */
  file: string;
  normalise: Normalisation;
  citations?: CitationRule;
  /** Also write the text as the edition spells it. */
  keepsPrinted?: boolean;
  isUnmarked?: boolean;
}

export const run: Step<Params, Record<string, 'source'>, Cleaned, { shownAs: string }> = async (
  { file, normalise, citations, keepsPrinted, isUnmarked },
  io,
  { shownAs },
) => {
  const bytes = io.objects.bytes(io.inputs[file]);
  const options = { normalise, citations, isUnmarked, fileName: file };
  const reader = isPdf(file) ? await io.load<typeof PdfReader>(PDF_READER) : undefined;
  const pdf = await reader?.readPdf(bytes).catch((error: unknown) =>
    aboutFile(shownAs, () => {
      throw error;
    }),
  );
  const cleaned = aboutFile(shownAs, () => (pdf ? cleanPdfText(pdf, options) : cleanText(bytes, options)));
  return writeCleaned(cleaned, keepsPrinted, io);
};
