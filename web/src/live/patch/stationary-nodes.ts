import { isBlankText, type NodeMatch } from "./match-nodes";

/** The last node of an increasing subsequence, linked to the nodes before it. */
interface Subsequence {
  node: Node;
  position: number;
  previous: Subsequence | undefined;
}

/**
 * Finds the old nodes that need not move: the longest increasing subsequence of their old
 * positions. Moving a node reloads its frames and drops its focus, so as few nodes as possible
 * should move.
 */
export function findStationaryNodes(oldNodes: Node[], matches: NodeMatch[]): Set<Node> {
  const positions = new Map(oldNodes.map((old, position) => [old, position]));
  // Entry n is the subsequence of length n + 1 whose last node has the lowest old position.
  const subsequences: Subsequence[] = [];
  const stationary = new Set<Node>();
  for (const { old } of matches) {
    if (!old) continue;
    if (isBlankText(old)) {
      // Blank text is matched only in the unchanged prefix and suffix, so it never has to move.
      stationary.add(old);
      continue;
    }
    const position = positions.get(old) ?? 0;
    const index = subsequences.findLastIndex((subsequence) => subsequence.position < position) + 1;
    subsequences[index] = { node: old, position, previous: subsequences[index - 1] };
  }
  for (let last = subsequences.at(-1); last; last = last.previous) stationary.add(last.node);
  return stationary;
}
