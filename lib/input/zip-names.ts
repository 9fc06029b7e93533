// The names in a zip are bytes, and only some zips say in which encoding.
import iconv from 'iconv-lite';

const UTF8_FLAG = 0x800;
const UNICODE_PATH_FIELD = 0x7075;
/** The format's own, and those of Windows in western and central Europe. The first wins a tie. */
const CODE_PAGES = [437, 850, 852];
/** How much each thing speaks against a reading. */
const ODDITY = { noLatinLetter: 6, wrongCase: 4, vowelByVowel: 2, consonantByConsonant: 1 };
/** Czech "ěž" in code page 852 is also UTF-8, for an Arabic letter. */
const UTF8_BY_CHANCE = /(?<![^\0-\x7f])(?:[a-z][\u0530-\u07ff]|[\u0530-\u07ff][a-z])(?![^\0-\x7f])/i;

export interface StoredName {
  raw: Buffer;
  flags: number;
  extra: Buffer;
}

export interface ZipName {
  name: string;
  /** Such as "code page 850", if the zip does not tell how this name is encoded. */
  guessedEncoding?: string;
}

/** One code page is guessed for the whole archive, since one machine wrote it. */
export function decodeNames(stored: StoredName[]): ZipName[] {
  const known = stored.map((each) => unicodePath(each) ?? utf8Name(each));
  const unknown = stored.filter((_, index) => known[index] === undefined);
  const oddities = CODE_PAGES.map((page) =>
    unknown.reduce((total, { raw }) => total + oddityOf(iconv.decode(raw, `cp${page}`)), 0),
  );
  const page = CODE_PAGES[oddities.indexOf(Math.min(...oddities))];
  return known.map((name, index) =>
    name === undefined
      ? { name: iconv.decode(stored[index].raw, `cp${page}`), guessedEncoding: `code page ${page}` }
      : { name },
  );
}

/** Info-ZIP's field: version 1, a checksum of the header's name, and UTF-8. A tool that renames may leave it stale. */
function unicodePath({ raw, extra }: StoredName): string | undefined {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== UNICODE_PATH_FIELD) continue;
    const size = extra.readUInt16LE(at + 2);
    const field = extra.subarray(at + 4, at + 4 + size);
    if (field.length === size && size >= 5 && field[0] === 1 && field.readUInt32LE(1) === crc32(raw))
      return asUtf8(size > 5 ? field.subarray(5) : raw);
  }
  return undefined;
}

/** macOS and Linux write UTF-8 without setting the flag. */
function utf8Name({ raw, flags }: StoredName): string | undefined {
  const name = asUtf8(raw);
  return flags & UTF8_FLAG || !UTF8_BY_CHANCE.test(name ?? '') ? name : undefined;
}

function asUtf8(bytes: Buffer): string | undefined {
  const text = bytes.toString();
  return Buffer.from(text).equals(bytes) ? text : undefined;
}

function crc32(bytes: Uint8Array): number {
  let remainder = ~0;
  for (const byte of bytes) {
    remainder ^= byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  }
  return ~remainder >>> 0;
}

/** How unlike words a name is at its characters beyond ASCII, where the code pages differ. */
function oddityOf(name: string): number {
  let oddity = 0;
  for (const { 0: character, index } of name.matchAll(/[^\0-\x7f]/gu)) {
    if (!/(?=\p{Script=Latin})[\p{Lu}\p{Ll}]/u.test(character)) oddity += ODDITY.noLatinLetter;
    else oddity += pairOddity(name[index - 1], character) + pairOddity(character, name[index + 1]);
  }
  return oddity;
}

function pairOddity(first = '', second = ''): number {
  const pair = first + second;
  if (!/^\p{L}{2}$/u.test(pair)) return 0;
  if (/\p{Ll}\p{Lu}/u.test(pair)) return ODDITY.wrongCase;
  // Y serves as a vowel and as a consonant.
  if (/y/i.test(pair)) return 0;
  const vowels = pair.normalize('NFD').match(/[aeiouyæøı]/gi)?.length ?? 0;
  return [ODDITY.consonantByConsonant, 0, ODDITY.vowelByVowel][vowels];
}
