// A process of its own: a PDF on standard input, its text or what is wrong with it on standard output.
import { buffer } from 'node:stream/consumers';
import { InputError } from '../lib/errors.js';
import { PDF_READER } from '../lib/input/formats/pdf/bundle-name.js';
import type * as Reader from '../lib/input/formats/pdf/read.js';
import { importBundle } from '../pipeline/files/installation.js';

const { readPdf } = await importBundle<typeof Reader>(PDF_READER);
const answer = await readPdf(await buffer(process.stdin)).catch((error: unknown) => {
  if (error instanceof InputError) return { problem: error.message };
  throw error;
});
process.stdout.write(JSON.stringify(answer));
