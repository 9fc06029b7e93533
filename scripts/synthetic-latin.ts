// Generates Latin-looking nonsense in four invented styles, for the demo, the tests and the benchmarks.
import { range } from '../lib/numeric/elementary.js';
import { type Random, seededRandom } from '../lib/numeric/random.js';

const words = (list: string): string[] => list.split(' ');

const NOUN_STEMS = words(
  'amic domin popul discipul nunti serv camp mur fluvi medic episcop monach legat vicin soci fili anim libell hort vic equ ocul',
);
const FEMININE_STEMS = words(
  'grati epistol caus patri ecclesi sapienti iustiti concordi terr vi fortun memori sententi curi doctrin mens silv pecuni victori industri fam cur',
);
const ADJECTIVE_STEMS = words(
  'magn bon clar iust antiqu nov sanct cert dign pi alt long grat honest secret propri benign dur plen ver',
);
const VERB_STEMS = words(
  'laud voc confirm declar demonstr salut serv orn mand visit honor rog spect narr par don examin liber postul consider',
);

interface Style {
  openers: string[];
  links: string[];
  verbEndings: string[];
  clauses: [fewest: number, most: number];
  /** In percent. */
  adjectives: number;
  isVerbLast: boolean;
}

/** The names are Latin for "made up", "imagined", "feigned" and "shadowy". */
export const STYLES: Record<string, Style> = {
  Fictus: {
    openers: words('igitur ergo unde ideo'),
    links: words('quia cum ut nisi'),
    verbEndings: words('at ant atur are'),
    clauses: [2, 4],
    adjectives: 30,
    isVerbLast: true,
  },
  Imaginarius: {
    openers: words('tunc postea statim inde'),
    links: words('et et dum ubi'),
    verbEndings: words('abat abant avit averunt'),
    clauses: [1, 3],
    adjectives: 15,
    isVerbLast: false,
  },
  Simulata: {
    openers: words('nunc iam quidem etiam'),
    links: words('atque ac sicut quoniam'),
    verbEndings: words('amus amur etis ate'),
    clauses: [3, 5],
    adjectives: 70,
    isVerbLast: true,
  },
  Umbraticus: {
    openers: words('nam autem scilicet igitur'),
    links: words('sed vel si quia'),
    verbEndings: words('at atur abit aret'),
    clauses: [2, 3],
    adjectives: 35,
    isVerbLast: false,
  },
};

/** The share of choices, in percent, in which an author follows their own habit and not another's. */
const CONSISTENCY = 45;
const SYLLABLES = words('ba ce di fo gu la me ni po ru sa te vi cor den fal gen lum mor pra sti tur');

export interface TextRequest {
  author: string;
  seed: number;
  sentences: number;
  /** In percent. Coined stems make the vocabulary grow with the corpus, as a real one does. */
  coinage?: number;
}

export function syntheticText({ author, seed, sentences, coinage = 0 }: TextRequest): string {
  const random: Random = seededRandom(seed);
  const pick = <Item>(items: Item[]): Item => items[random(items.length)];
  const habit = (): Style => (random(100) < CONSISTENCY ? STYLES[author] : pick(Object.values(STYLES)));
  const stem = (stems: string[]): string =>
    (random(100) < coinage
      ? range(1 + random(3))
          .map(() => pick(SYLLABLES))
          .join('')
      : '') + pick(stems);

  const noun = (masculine: string, feminine: string): string => {
    const [stems, ending] = random(2) === 0 ? [NOUN_STEMS, masculine] : [FEMININE_STEMS, feminine];
    return (
      stem(stems) + ending + (random(100) < habit().adjectives ? ` ${stem(ADJECTIVE_STEMS)}${ending}` : '')
    );
  };
  const clause = (): string => {
    const phrase = pick([
      () => `${pick(words('in de pro sine'))} ${noun('o', 'a')}`,
      () => `${pick(words('ad per propter'))} ${noun('os', 'as')}`,
      () => noun('orum', 'arum'),
    ])();
    const verb = (random(6) === 0 ? 'non ' : '') + stem(VERB_STEMS) + pick(habit().verbEndings);
    const object = `${noun('um', 'am')} ${phrase}`;
    return `${noun('us', 'a')} ${habit().isVerbLast ? `${object} ${verb}` : `${verb} ${object}`}`;
  };
  const sentence = (index: number): string => {
    const [fewest, most] = habit().clauses;
    const clauses = range(fewest + random(most - fewest + 1)).map(
      (place) => `${pick(place === 0 ? habit().openers : habit().links)} ${clause()}`,
    );
    const text = clauses.join(', ') + (index % 9 === 4 ? `, ut scriptum est: *${clause()}*` : '');
    return `${text[0].toUpperCase()}${text.slice(1)}.${index % 3 === 2 ? '\n' : ' '}`;
  };
  return `${range(sentences).map(sentence).join('').trimEnd()}\n`;
}
