import { counted } from '../../lib/general/phrases.js';
import type { Desk } from '../desk.js';
import type { DeskSurvey } from '../messages.js';
import { nameOfDrop } from './placing.js';
import { forPage } from './wording.js';

/** What the user must do before the question can be asked. */
export function whyNotReady(
  { question, author, waiting }: Desk,
  { corpus, texts, candidates }: DeskSurvey,
): string | undefined {
  if (waiting.length > 0) return `First say what ${nameOfDrop(waiting[0])} is, below.`;
  if (corpus.length === 0 && question !== 'compare' && question !== 'seams')
    return 'First add texts of known authors, in step 1.';
  if (question !== 'seams' && corpus.length > 0 && !corpus.some(({ isUsed }) => isUsed))
    return 'No text of step 1 is in use. Give each an author, and tick it.';
  const unreadable = texts.find(({ problem }) => problem);
  if (unreadable)
    return `${unreadable.name}: ${forPage(unreadable.problem!)}. A disputed text is never skipped: mend it, or remove it in step 2.`;
  if (question === 'compare' && texts.length !== 2)
    return `A comparison takes two texts, and step 2 has ${counted(texts.length, 'text')}.`;
  if (question === 'compare' || question === 'explore') return undefined;
  if (texts.length === 0) return 'Add the disputed text, in step 2.';
  return question === 'attribute' && author && !candidates.includes(author)
    ? `No text by ${author} is in use. Choose another author.`
    : undefined;
}
