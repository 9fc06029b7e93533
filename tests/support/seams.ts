import { syntheticText } from '../../scripts/synthetic-latin.js';

/** So many words by an invented author, ten to a line. */
export const linesBy = (author, words, seed = 1) =>
  syntheticText({ author, seed, sentences: Math.ceil(words / 5) })
    .match(/\p{L}+/gu)
    .slice(0, words)
    .map((word, at) => word + (at % 10 === 9 ? '.\n' : ' '))
    .join('');

const PARTICLES = ['autem', 'enim', 'quidem', 'atque', 'uero', 'igitur', 'etiam', 'tamen'];

/** The invented authors are more alike than real ones, so this one opens each line with a particle. */
const second = linesBy('Simulata', 3000)
  .split('\n')
  .map((line, at) => line.replace(/^\p{L}+/u, PARTICLES[at % PARTICLES.length]))
  .join('\n');

/** Two authors, who meet at word 3,000 and line 301. */
export const JOINED = linesBy('Fictus', 3000) + second;

export const SINGLE = linesBy('Fictus', 6000);
