// Ward's clustering and the majority consensus, as R's hclust and ape give them to stylo.
import { addTo } from '../general/groups.js';
import { range } from '../numeric/elementary.js';
import type { Matrix } from '../numeric/matrix.js';
import type { Linkage } from './options.js';

/** A list of nodes, each after its children, and so the root last. The first ones are the texts. */
export type Tree = { children: number[]; height?: number; support?: number }[];

export function wardTree({ rows: texts, values }: Matrix, linkage: Linkage): Tree {
  const isSquared = linkage === 'ward.D2';
  const distances = values.map((value) => (isSquared ? value * value : value));
  const tree: Tree = range(texts).map(() => ({ children: [], height: 0 }));
  const nodes = range(texts);
  const sizes = range(texts).fill(1);
  for (const open = range(texts); open.length > 1;) {
    let least = Infinity;
    let i = 0;
    let j = 0;
    for (let first = 0; first < open.length; first++)
      for (let second = first + 1; second < open.length; second++) {
        const distance = distances[open[first] * texts + open[second]];
        if (distance < least) [least, i, j] = [distance, open[first], open[second]];
      }
    open.splice(open.indexOf(j), 1);
    for (const k of open.filter((other) => other !== i)) {
      const a = sizes[i];
      const b = sizes[j];
      const c = sizes[k];
      distances[i * texts + k] = distances[k * texts + i] =
        ((a + c) * distances[i * texts + k] + (b + c) * distances[j * texts + k] - c * least) / (a + b + c);
    }
    sizes[i] += sizes[j];
    nodes[i] =
      tree.push({ children: [nodes[i], nodes[j]], height: isSquared ? Math.sqrt(least) : least }) - 1;
  }
  return tree;
}

/** For each node, the texts below it, in the order in which they are drawn. */
export function leavesOf(tree: Tree): number[][] {
  const leaves: number[][] = [];
  tree.forEach(({ children }, node) =>
    leaves.push(children.length === 0 ? [node] : children.flatMap((child) => leaves[child])),
  );
  return leaves;
}

/** The unrooted splits that over half of the trees have. It is drawn from the first text, and `support` counts trees. */
export function consensusTree(trees: Tree[], texts: number): Tree {
  const counts = new Map<string, number>();
  for (const tree of trees) {
    const splits = leavesOf(tree)
      .map((side) => new Set(side))
      .map((side) => range(texts).filter((text) => side.has(text) !== side.has(0)))
      .filter(({ length }) => length > 1 && length < texts - 1);
    for (const split of new Set(splits.map(String))) addTo(counts, split, 1);
  }
  const kept = [...counts]
    .filter(([, support]) => 2 * support > trees.length)
    .map(([split, support]) => ({ members: split.split(',').map(Number), support }))
    .sort((a, b) => a.members.length - b.members.length || a.members[0] - b.members[0]);
  const consensus: Tree = range(texts).map(() => ({ children: [] }));
  const topOf = range(texts);
  for (const { members, support } of [...kept, { members: range(texts), support: undefined }]) {
    const node = consensus.push({ children: [...new Set(members.map((text) => topOf[text]))], support }) - 1;
    for (const text of members) topOf[text] = node;
  }
  return consensus;
}

/** Heights become branch lengths, and support the label of a node. */
export function newick(tree: Tree, names: readonly string[]): string {
  const quoted = (name: string): string => `'${name.replace(/\p{Cc}/gu, ' ').replaceAll("'", "''")}'`;
  const written: string[] = [];
  tree.forEach(({ children, height, support }, node) => {
    const branches = children.map((child) =>
      height === undefined
        ? written[child]
        : `${written[child]}:${Number((height - tree[child].height!).toPrecision(8))}`,
    );
    written.push(children.length === 0 ? quoted(names[node]) : `(${branches.join(',')})${support ?? ''}`);
  });
  return `${written.at(-1)};\n`;
}
