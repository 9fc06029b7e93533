import { spawnSync } from 'node:child_process';
import { InputError } from '../../lib/errors.js';
import type { PdfText } from '../../lib/input/formats/pdf/clean.js';
import { bundlePath } from '../../pipeline/files/installation.js';

/** Planning is synchronous and pdf.js is not, so it is waited for in another process. */
export function readPdfNow(bytes: Uint8Array): PdfText {
  const { status, stdout } = spawnSync(process.execPath, [bundlePath('cli/read-pdf')], {
    input: bytes,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0)
    throw new InputError('the reader of PDFs stopped on this file. Save its text as .txt, and use that.');
  const answer = JSON.parse(stdout) as PdfText | { problem: string };
  if ('problem' in answer) throw new InputError(answer.problem);
  return answer;
}
