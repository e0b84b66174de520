package mountaintour.domain;

import java.util.Arrays;

/** Union-find with union by size and path halving. */
final class DisjointSets {
  // The parent of each element or, at a root, minus the size of its set.
  private final int[] parent;
  private int count;

  DisjointSets(int elements) {
    this(new int[elements], elements);
    Arrays.fill(parent, -1);
  }

  private DisjointSets(int[] parent, int count) {
    this.parent = parent;
    this.count = count;
  }

  DisjointSets copy() {
    return new DisjointSets(parent.clone(), count);
  }

  /** The number of sets. */
  int count() {
    return count;
  }

  int find(int element) {
    int at = element;
    while (parent[at] >= 0) {
      int above = parent[at];
      if (parent[above] < 0) {
        return above;
      }
      parent[at] = parent[above];
      at = parent[at];
    }
    return at;
  }

  /** Unites two elements' sets, and tells whether they were apart. */
  boolean unite(int a, int b) {
    int rootA = find(a);
    int rootB = find(b);
    if (rootA == rootB) {
      return false;
    }
    int larger = parent[rootA] <= parent[rootB] ? rootA : rootB;
    int smaller = rootA + rootB - larger;
    parent[larger] += parent[smaller];
    parent[smaller] = larger;
    count--;
    return true;
  }

  /** Unites the sets of all the elements, and tells by how many that lowered the count. */
  int uniteAll(int[] elements) {
    int before = count;
    for (int element : elements) {
      unite(elements[0], element);
    }
    return before - count;
  }

  /** The distinct roots of the elements, in ascending order. */
  int[] roots(int[] elements) {
    int[] roots = new int[elements.length];
    for (int i = 0; i < roots.length; i++) {
      roots[i] = find(elements[i]);
    }
    Arrays.sort(roots);
    int distinct = 0;
    for (int root : roots) {
      if (distinct == 0 || roots[distinct - 1] != root) {
        roots[distinct++] = root;
      }
    }
    return distinct == roots.length ? roots : Arrays.copyOf(roots, distinct);
  }
}
