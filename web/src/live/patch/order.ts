import { isBlank, type Pair } from "./pair";

interface Run {
  node: Node;
  position: number;
  before: Run | undefined;
}

/**
 * The old nodes that need not move: the longest run of them that is already in the new order.
 * Moving a node reloads its frames and drops its focus, so as few as possible should.
 */
export function staying(olds: Node[], pairs: Pair[]): Set<Node> {
  const positions = new Map(olds.map((old, position) => [old, position]));
  // At each index, the run one longer than that index whose last node comes earliest.
  const runs: Run[] = [];
  const stay = new Set<Node>();
  for (const { old } of pairs) {
    if (!old) continue;
    if (isBlank(old)) {
      // Paired only at the unchanged ends.
      stay.add(old);
      continue;
    }
    const position = positions.get(old) ?? 0;
    const index = runs.findLastIndex((run) => run.position < position) + 1;
    runs[index] = { node: old, position, before: runs[index - 1] };
  }
  for (let run = runs.at(-1); run; run = run.before) stay.add(run.node);
  return stay;
}
