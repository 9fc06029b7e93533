// Where markup stood between two characters, there may or may not be a space. These marks hold the place until the
// whole text is there to decide by. XML cannot contain them.
import { named } from '../../general/groups.js';
import { classesAt, SPACE } from '../../text/characters.js';
import { FUNCTION_WORDS } from '../../text/word-lists.js';
import { plainly, wordsFoundIn } from './known-words.js';

/** Never a space, whatever white space is around it. */
export const JOIN = '\x01';
/** The edge of an element within a line: a space only after punctuation. */
export const EDGE = '\x02';
/** Something was dropped, which may stand inside a word but seldom does. */
export const HOLE = '\x03';
/** A page turns, as often inside a word as between two. */
export const TURN = '\x04';

/** With the words that are too short, or end too oddly, to be told by their shape. */
const COMMON = new Set([
  ...FUNCTION_WORDS,
  ...named(
    'est sunt esse qui quae quod quam quo qua cui hoc haec hic is ea id eo se me te nos uos res rem re sit',
  ),
  ...named(
    'ego tu mi hi hae has hos his hac hanc hunc huic ei eis eas eos eam eum sua suo sui mea meo mei tua tuo tui',
  ),
  ...named(
    'quid illud aliud istud aliquid quidquid quicquid haud apud quoad hinc illinc istuc illuc huc adhuc tunc nunc',
  ),
  ...named(
    'mox uix tot sin duo ait fit uult fert uis uim ui uir rex lex lux nox dux pax uox ius rei die dei deo ore ars',
  ),
]);
const LONGEST_USUAL_WORD = 9;
const CAN_END = /[aeiouyæœę](?:[mstrxnl]|[nbpl]s|nt|[sl]t|[lnr]x|rs)?$/;
const CAN_START =
  /^(?:[aeiouyæœę]|(?:[bcdfgpt]h?[lr]?|[hjklmnrxz]|s(?:[cpt]h?[lr]?|q)?|q|gn|ps|rh)[aeiouyæœę])/;
const INFLECTED = /(?:[aeiou][mst]|nt|ur|ae)$/;
const ENDING =
  /^(?:que|[bt]?(?:us|um|is|em|es|am|as|os|ur)|[aeo]?rum|[ei]?bus|ntur|[bt]?a?nt|batur|mur|tio(?:n\w{1,4})?|tat\w{1,4}|tas)$/;

// Each pattern looks behind only once it has found a mark, or it would do so at every letter.
const SOFT = `[${EDGE}${HOLE}${TURN}]`;
const OPEN = `[${HOLE}${TURN}]`;
const AFTER_PUNCTUATION = new RegExp(`${SOFT}(?<=[.?!;:,]["'’”»)]?.)${SOFT}*(?=["'‘“«(]?\\p{L})`, 'gu');
const BETWEEN_LETTERS = new RegExp(`${OPEN}(?<=(\\p{L}{1,40}).)${OPEN}*(?=(\\p{L}{1,40}))`, 'gu');

export function closeSeams(marked: string): string {
  const text = closeJoins(marked).replace(AFTER_PUNCTUATION, ' ').replaceAll(EDGE, '');
  let known: Set<string> | undefined;
  const spaced = text.replace(BETWEEN_LETTERS, (run, left: string, right: string) => {
    known ??= wordsFoundIn(text, new RegExp(OPEN));
    return isOneWord(left, right, !run.includes(HOLE), known) ? '' : ' ';
  });
  return spaced.replaceAll(HOLE, '').replaceAll(TURN, '');
}

/** Takes out each JOIN, with the white space and the other marks around it. */
function closeJoins(marked: string): string {
  const isLoose = (at: number): boolean =>
    (classesAt(marked, at) & SPACE) !== 0 || (marked[at] >= JOIN && marked[at] <= TURN);
  let text = '';
  let copied = 0;
  for (let start; (start = marked.indexOf(JOIN, copied)) >= 0;) {
    let end = start;
    while (start > copied && isLoose(start - 1)) start--;
    while (end < marked.length && isLoose(end)) end++;
    text += marked.slice(copied, start);
    copied = end;
  }
  return text + marked.slice(copied);
}

/** By the words that the text has elsewhere; failing that, by how Latin words begin and end. */
function isOneWord(before: string, after: string, isTurn: boolean, known: Set<string>): boolean {
  if (/\p{Ll}\p{Lu}/u.test(before.at(-1) + after[0])) return false;
  const [left, right] = [before, after].map(plainly);
  if (known.has(left + right) || COMMON.has(left + right) || right === 'que') return true;
  const isWord = (half: string): boolean => known.has(half) || COMMON.has(half);
  if (isWord(left) && isWord(right)) return false;
  const canEnd = isWord(left) || (left.length > 3 && CAN_END.test(left));
  const canStart = isWord(right) || (right.length > 3 && CAN_START.test(right) && !ENDING.test(right));
  if (!canEnd || !canStart) return true;
  const isLong = left.length + right.length > LONGEST_USUAL_WORD;
  return isTurn && !isLong && !INFLECTED.test(left) && !isWord(left) && !isWord(right);
}
