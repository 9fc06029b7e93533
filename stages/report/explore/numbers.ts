import type { ExplorationResults } from '../../../schemas/source/explore/results.js';
import { count, NumberList, shown } from '../shared/numbers.js';
import { decimal } from '../shared/wording.js';
import { isDisputed, neighboursOf } from './neighbours.js';

const ENDINGS = ['planus', 'tardus', 'velox', 'trispondaicus'];

/** All texts together decide which words are counted, so every number rests on them all. */
export function explorationNumbers(results: ExplorationResults): NumberList {
  const { rows, distances, components, zeta, cursus } = results;
  const list = new NumberList(results);
  const behind = [{}];
  rows.forEach((row, at) => {
    const nearest = neighboursOf(results, at).at(0);
    if (nearest === undefined) return;
    list.add(
      { id: [row.name], label: row.name, behind },
      {
        nearest: {
          value: rows[nearest].name,
          name: 'nearest text',
          rank: isDisputed(row) ? 'verdict' : 'decision',
        },
        distance: {
          ...shown(distances[at][nearest], decimal, 'distance to the nearest'),
          rank: isDisputed(row) ? 'headline' : 'number',
        },
      },
    );
  });
  components
    .slice(0, 2)
    .forEach(({ share }, at) =>
      list.add(
        { id: [at + 1], label: `Component ${at + 1}`, behind },
        { variance: shown(share, decimal, 'share of the variance') },
      ),
    );
  for (const { word, craig } of zeta?.words ?? [])
    list.add({ id: [word], label: word, behind }, { zeta: shown(craig, decimal, 'Craig’s Zeta') });
  for (const { name, counts } of cursus)
    list.add(
      { id: [name], label: name, behind },
      Object.fromEntries(ENDINGS.map((ending, at) => [ending, count(counts[at])])),
    );
  return list;
}
