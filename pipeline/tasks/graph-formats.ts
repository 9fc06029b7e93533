export interface Diagram {
  nodes: string[];
  edges: [from: number, to: number][];
}

export function toMermaid({ nodes, edges }: Diagram): string {
  const quoted = (label: string): string =>
    label.replace(/[^\p{L}\p{N} ()./_-]/gu, (char) => `#${char.codePointAt(0)};`);
  const lines = [
    ...nodes.map((label, at) => `n${at}["${quoted(label)}"]`),
    ...edges.map(([from, to]) => `n${from} --> n${to}`),
  ];
  return `flowchart LR\n  ${lines.join('\n  ')}`;
}

export function toDot({ nodes, edges }: Diagram): string {
  const lines = [
    ...nodes.map((label, at) => `n${at} [label=${JSON.stringify(label)}];`),
    ...edges.map(([from, to]) => `n${from} -> n${to};`),
  ];
  return `digraph medlatin {\n  rankdir=LR;\n  node [shape=box];\n  ${lines.join('\n  ')}\n}`;
}
