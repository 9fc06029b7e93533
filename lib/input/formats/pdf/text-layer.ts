// The only file that knows pdf.js. It draws nothing, fetches nothing, and runs no script of the file.
import { getDocumentProxy } from 'unpdf';
import { InputError } from '../../../errors.js';
import type { Run } from './lines.js';

type PdfDocument = Awaited<ReturnType<typeof getDocumentProxy>>;

const DAMAGED = 'this PDF is damaged or incomplete. Download or export it again.';
const ENCRYPTED = 'this PDF is encrypted. Open it with its password, and save a copy without one.';
/** A scanned page may lean a little. */
const MOST_SLOPE = 0.1;

/** The runs of text on each page. */
export async function readTextLayer(bytes: Uint8Array): Promise<Run[][]> {
  // pdf.js would read what is left of a broken download, and say nothing.
  if (!Buffer.from(bytes.subarray(-4096)).includes('%%EOF')) throw new InputError(DAMAGED);
  let document: PdfDocument | undefined;
  try {
    // It takes the bytes away from their owner, so it gets a copy.
    document = await getDocumentProxy(new Uint8Array(bytes), {
      isEvalSupported: false,
      useSystemFonts: false,
      disableFontFace: true,
      stopAtErrors: true,
      verbosity: 0,
    });
    const pages: Run[][] = [];
    for (let number = 1; number <= document.numPages; number++) pages.push(await runsOf(document, number));
    return pages;
  } catch (error) {
    throw new InputError((error as Error).name === 'PasswordException' ? ENCRYPTED : DAMAGED);
  } finally {
    await document?.destroy();
  }
}

async function runsOf(document: PdfDocument, number: number): Promise<Run[]> {
  const page = await document.getPage(number);
  const [a, b, c, d, e, f] = page.getViewport({ scale: 1 }).transform;
  const { items } = await page.getTextContent();
  page.cleanup();
  return items.flatMap((item) => {
    if (!('str' in item) || item.str.trim() === '') return [];
    const [alongX, alongY, , , x, y] = item.transform as number[];
    return {
      text: item.str,
      left: a * x + c * y + e,
      right: a * x + c * y + e + item.width,
      baseline: b * x + d * y + f,
      size: item.height,
      isLevel: Math.abs(b * alongX + d * alongY) < MOST_SLOPE * (a * alongX + c * alongY),
    };
  });
}
