// What the schema cannot say: which keys of a study go together.
import { aboutFile, InputError } from '../../lib/errors.js';
import { assertOneKindOfTerm, COUNTING_OPTIONS } from '../../lib/frequencies/counting.js';
import { listed } from '../../lib/general/phrases.js';
import { METHOD_NAMES, METHODS, TUNABLE } from '../../lib/methods/catalogue.js';
import { assertCountingFits } from '../../lib/methods/counting-options.js';
import type { StudyFile } from '../../schemas/source/study.js';

export function assertKeysAgree(keys: StudyFile, origin: string): void {
  const kinds = (['methods', 'explore', 'seams', 'conditions'] as const).filter((key) => keys[key]);
  if (kinds.length > 1)
    throw new InputError(
      `${origin}: ${listed(kinds)}: a study can have only one of these keys. Give each a study of its own.`,
    );
  if (keys.seams && (keys.corpora || !keys.disputed?.length))
    throw new InputError(
      `${origin}: seams: such a study has disputed texts, and no corpora. ${keys.corpora ? 'Remove the corpora' : 'Name a text under "disputed"'}.`,
    );
  const anonymous = keys.disputed?.findIndex(({ author }) => !author) ?? -1;
  if (anonymous >= 0 && !keys.methods && !keys.explore && !keys.seams)
    throw new InputError(
      `${origin}: disputed[${anonymous}].author: expected a string, found nothing. Add this key, or add "methods": ["ridge"] to rank all authors.`,
    );
  const stray = (
    [
      'controls',
      'pairs',
      'caution',
      'treebanks',
      'library',
      'cases',
      'borrowings',
      'sources',
      'sensitivity',
    ] as const
  ).find((key) => keys[key]);
  if (stray && !keys.methods)
    throw new InputError(
      `${origin}: ${stray}: only a study with methods can use this key. Add "methods": ["ridge"], or remove it.`,
    );
  if (keys.corpora?.some(({ without }) => without) && !keys.methods)
    throw new InputError(
      `${origin}: without: only a study with methods can use this key. Add "methods": ["ridge"], or remove it.`,
    );
  if (keys.cases && (!keys.library || keys.corpora || keys.disputed || keys.pairs || keys.leaveOneOut))
    throw new InputError(
      `${origin}: cases: such a study needs a library, and has no corpora, disputed texts, pairs or leave-one-out of its own. Give those a study of their own.`,
    );
  if (keys.sources && keys.borrowings === 'keep')
    throw new InputError(
      `${origin}: sources: nothing is looked for in them while borrowings is keep. Leave one of the two out.`,
    );
  const idle = (['sources', 'sensitivity'] as const).find((key) => keys[key]);
  if (idle && !keys.disputed?.length)
    throw new InputError(
      `${origin}: ${idle}: this is for disputed texts, and there is none. Name one, or leave the option out.`,
    );
  // An option that no method reads would seem to have been tried.
  for (const key of TUNABLE.filter((option) => keys[option] !== undefined)) {
    const users = METHOD_NAMES.filter((method) => METHODS[method].options?.includes(key));
    if (users.some((method) => keys.methods?.includes(method) ?? (keys.explore && method === 'delta')))
      continue;
    throw new InputError(
      `${origin}: ${key}: this option is for ${listed(users)}. Choose such a method, or leave the option out.`,
    );
  }
  const along = (['window', 'windowStep'] as const).find((key) => keys[key] !== undefined);
  if (along && !keys.methods && !keys.explore)
    throw new InputError(
      `${origin}: ${along}: the paper's verifier cannot use this key. Add "methods": ["ridge"] or "explore": {}, or remove it.`,
    );
  if (along && !keys.disputed?.length)
    throw new InputError(
      `${origin}: ${along}: windows run along a disputed text, and there is none. Name one, or leave the option out.`,
    );
  aboutFile(origin, () => assertCountingAgrees(keys));
}

function assertCountingAgrees(keys: StudyFile): void {
  if (keys.methods) return assertCountingFits(keys.methods, keys);
  const given = COUNTING_OPTIONS.find((key) => keys[key] !== undefined);
  if (given && !keys.explore)
    throw new InputError(
      `${given}: the paper's verifier cannot use this key. Add "methods": ["delta"] or "explore": {}, or remove it.`,
    );
  assertOneKindOfTerm(keys);
  if (keys.wordList && keys.explore?.functionWords)
    throw new InputError('wordList and functionWords: each names the words to count. Leave one out.');
}
