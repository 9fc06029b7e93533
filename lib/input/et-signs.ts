/** Standing as a word, or in &c. Within a word, & is a slip or an accent of Greek in Latin letters. */
const ET_SIGN = /[&⁊⹒](?<![\p{L}\p{M}\p{N}&].)(?=c?(?![\p{L}\p{M}\p{N}&#]))/gu;

/** For Latin only: the ampersand and the Tironian note are its commonest word. */
export const spellOutEt = (text: string): string => text.replace(ET_SIGN, 'et');
