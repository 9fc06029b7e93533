// UTF-8 that a program took for Windows-1252 or Latin-1 and saved again, so that æ has become Ã¦.
import { counted } from '../general/phrases.js';
import { lineAt, type TextWarning } from './warning.js';

/** What the later bytes of a character look like in those code pages. */
const LATER = '[\\x80-\\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ\\ufffd]';
/** Latin and Greek letters, accents, punctuation and ligatures. A word in capitals may rightly end as CAUSÂ» does. */
const GARBLED = new RegExp(
  `[ÂÃÄÅÈÌÎÏ](?!(?<=[A-Z].)[\\xa0»«’”“…–—])${LATER}|(?:â[€\\x80\\x81]|á[¼-¿]|ï[»¬])${LATER}`,
  'g',
);

export function doubleEncodingWarnings(text: string): TextWarning[] {
  const first = text.search(GARBLED);
  if (first < 0) return [];
  const all = text.match(GARBLED)!;
  const example = all[0].replace(/\p{Cc}/gu, '');
  const message =
    `has ${counted(all.length, 'character')} seemingly encoded as UTF-8 twice, such as "${example}", which garbles words. ` +
    'Get the file again, or undo it with: iconv -f utf-8 -t windows-1252';
  const before = text.slice(0, first).replace(/\r\r?\n|\r/g, '\n');
  return [{ code: 'doubly-encoded', message, line: lineAt(before, before.length) }];
}
