// Where a prefix ends, spelling does not tell ab-i-it from ab-ie-cit, or co-e-unt from coe-tus. The stem does.

const PREFIXES = 'a[bd]|con|circum|dis|in|inter|ob|per|sub|super|trans';
const ENCLITIC = '(?:que|ne|[uv]e)?';
const PERFECT = 'it|imus|is(?:se|ti)\\w*|er(?:[aie]m|[ai][st]|[ai]mus|[ai]tis|[aiu]nt|[eo])';

/** Those of eo that end in a vowel, after which an i is otherwise a consonant. Not de: deierat swears. */
const OPEN_PREFIXES = 'pra?e|co|intro|retro|ante|contra|circu';
const EO_WITH_I = new RegExp(`^i(?:[uv]?(?:${PERFECT})|[uv]i|ens)${ENCLITIC}$`);
/** Alone, these are other words: ii, iam. */
const ONLY_COMPOUNDS_OF_EO = new RegExp(`^i(?:i|e(?:s|t|nt|mus|tis|ba\\w+))${ENCLITIC}$`);
const BEFORE_EO = new RegExp(`^(?:${OPEN_PREFIXES})$`);
const EO_AFTER_O = /^(?:co|intro|retro)e(?:o|un[td]|a[mstn])/;

/** iaceo and iacio, iubeo, iucundus, iudex, iugum and iungo, iuro, ius, iuuo, iuxta. */
const CONSONANT_STEM = /^i(?:ac|ec|ic|u(?:[bcdgrtuvx]|ment|n[cgx]|nt[aio]|s[st]))/;
const BEFORE_I = new RegExp(`^(?:${PREFIXES}|ex|subter|pra?eter|ius|iuris)$`);
/** Not ex: exuo has a vowel. */
const BEFORE_U = new RegExp(`^(?:${PREFIXES})$`);

/** Whether the i with which `rest` starts is the stem of eo, and so a vowel: iit, prae-iit, intro-iuit. */
export const isStemOfEo = (before: string, rest: string): boolean =>
  before === ''
    ? EO_WITH_I.test(rest)
    : BEFORE_EO.test(before) && (EO_WITH_I.test(rest) || ONLY_COMPOUNDS_OF_EO.test(rest));

/** Whether `before` is a prefix that ends in a consonant, and `rest` a stem whose i or u is one: ad-iuuat, con-uenit. */
export const startsStemAsConsonant = (before: string, rest: string): boolean =>
  rest[0] === 'u' ? BEFORE_U.test(before) : BEFORE_I.test(before) && CONSONANT_STEM.test(rest);

/** Whether the o at this place ends a prefix of eo, and so makes no diphthong: intro-eunt. */
export const endsPrefixOfEo = (word: string, at: number): boolean =>
  EO_AFTER_O.test(word) && at === word.indexOf('oe');
