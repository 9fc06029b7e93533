// Writes studies/demo-texts again: node --import tsx scripts/write-demo-texts.ts
import { fs } from 'zx';
import { STYLES, syntheticText } from './synthetic-latin.js';

const FOLDER = 'studies/demo-texts';
const LETTERS_EACH = 6;

Object.keys(STYLES).forEach((author, index) => {
  for (let letter = 1; letter <= LETTERS_EACH; letter++) {
    const text = syntheticText({
      author,
      seed: 100 * index + letter,
      sentences: 9 + ((5 * letter + index) % 9),
    });
    fs.outputFileSync(`${FOLDER}/corpus/${author}_Epistola${letter}.txt`, text);
  }
});
fs.outputFileSync(
  `${FOLDER}/disputed/EpistolaDubia.txt`,
  syntheticText({ author: 'Fictus', seed: 999, sentences: 24 }),
);
