import iconv from 'iconv-lite';
import { InputError } from '../errors.js';
import { counted } from '../general/phrases.js';
import { declaredEncoding } from './declared-encoding.js';
import { doubleEncodingWarnings } from './double-encoding.js';
import { lineAt, type TextWarning } from './warning.js';

const SAVE_AS_TEXT = 'Save it as plain text (.txt, UTF-8) and use that file.';

/** A text that was copied from a terminal may have them. */
const COLOUR_CODE = /\p{Cc}(?<!\s)\[[\d;]*m/gu;

const OTHER_FORMATS: [signature: string, format: string][] = [
  ['%PDF-', 'a PDF file'],
  ['PK\x03\x04', 'a zipped file'],
  ['\xd0\xcf\x11\xe0', 'a Word (.doc) file'],
  ['{\\rtf', 'an RTF file'],
];

const BYTE_ORDER_MARKS: [mark: string, encoding: string][] = [
  ['\xff\xfe\x00\x00', 'utf-32le'],
  ['\x00\x00\xfe\xff', 'utf-32be'],
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];

/** Turns a file's bytes into text with LF line ends, whatever its encoding. */
export function decodeText(bytes: Uint8Array): { text: string; warnings: TextWarning[] } {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = buffer.toString('latin1', 0, 2048);
  const format = OTHER_FORMATS.find(([signature]) => head.startsWith(signature));
  if (format) throw new InputError(`this is ${format[1]}, not text. ${SAVE_AS_TEXT}`);

  const warnings: TextWarning[] = [];
  const marked = BYTE_ORDER_MARKS.find(([mark]) => head.startsWith(mark))?.[1] ?? unmarkedUtf16(head);
  const isUtf8 = Buffer.from(buffer.toString('utf8')).equals(buffer);
  const decoded = iconv.decode(
    buffer,
    marked ?? declaredEncoding(buffer, isUtf8) ?? (isUtf8 ? 'utf-8' : guessEncoding(buffer, warnings)),
  );
  // Old DOS editors end a file with Ctrl-Z.
  const lines = decoded
    .replace(/\r\r?\n|\r|\u0085/g, '\n')
    .replaceAll('\x1a', '')
    .replace(COLOUR_CODE, '');
  const text = withoutNuls(lines, warnings);
  if (text.includes('\ufffd')) {
    const message =
      'holds characters that were damaged by a change of encoding (\ufffd); restore them from the edition';
    warnings.push({ code: 'damaged-characters', message, line: lineAt(text, text.indexOf('\ufffd')) });
  }
  return { text, warnings: [...warnings, ...doubleEncodingWarnings(decoded)] };
}

/** A failed copy or an OCR program can leave a few in a text. Binary data has other control codes too. */
function withoutNuls(text: string, warnings: TextWarning[]): string {
  if (!text.includes('\0')) return text;
  const rest = text.replaceAll('\0', '');
  const controls = rest.match(/\p{Cc}(?<![\n\t\f])/gu)?.length ?? 0;
  const count = text.length - rest.length;
  const line = lineAt(text, text.indexOf('\0'));
  if (controls > rest.length / 100 || count > rest.length / 4)
    throw new InputError(
      `this is binary data, not text: it has NUL bytes from line ${line} on. ${SAVE_AS_TEXT}`,
    );
  warnings.push({
    code: 'stray-nul',
    message: `has ${counted(count, 'NUL byte')}, passed over; check that no letters are lost there`,
    line,
  });
  return rest;
}

/** Latin in UTF-16 has a zero in most of its even, or most of its odd, bytes. */
function unmarkedUtf16(head: string): string | undefined {
  const zeros = [0, 0];
  for (let at = 0; at < head.length; at++) if (head[at] === '\0') zeros[at % 2]++;
  if (Math.max(...zeros) <= head.length / 4 || Math.min(...zeros) > head.length / 16) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function guessEncoding(buffer: Buffer, warnings: TextWarning[]): string {
  const asUtf8 = buffer.toString('utf8');
  const invalid = asUtf8.match(/\ufffd/g)!.length;
  const valid = asUtf8.match(/[\u0080-\ufffc]/g)?.length ?? 0;
  if (valid > invalid) {
    const line = lineAt(asUtf8, asUtf8.indexOf('\ufffd'));
    throw new InputError(
      `line ${line} is not UTF-8, though the rest is. Retype that line, and save the file as UTF-8.`,
    );
  }
  const message =
    'is not Unicode, and was read as Windows-1252; if it has another encoding, save it as UTF-8';
  warnings.push({ code: 'guessed-encoding', message });
  return 'windows-1252';
}
