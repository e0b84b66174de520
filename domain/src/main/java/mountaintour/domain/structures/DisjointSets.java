package mountaintour.domain.structures;

import java.util.Arrays;

/** Union-find by Rem's algorithm, which sees at once that two elements share a parent. */
public final class DisjointSets {
  // No parent is greater than its child, and a root is its own parent.
  private final int[] parent;
  private int count;

  public DisjointSets(int size) {
    this(new int[size], size);
    for (int element = 0; element < size; element++) {
      parent[element] = element;
    }
  }

  private DisjointSets(int[] parent, int count) {
    this.parent = parent;
    this.count = count;
  }

  public DisjointSets copy() {
    return new DisjointSets(parent.clone(), count);
  }

  /** The number of sets. */
  public int count() {
    return count;
  }

  /** The lowest element of its set. */
  public int find(int element) {
    int node = element;
    while (parent[node] != node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  }

  /** Unites two elements' sets, and tells whether they were apart. */
  public boolean unite(int a, int b) {
    int high = a;
    int low = b;
    while (parent[high] != parent[low]) {
      if (parent[high] < parent[low]) {
        int other = high;
        high = low;
        low = other;
      }
      int oldParent = parent[high];
      parent[high] = parent[low];
      if (oldParent == high) {
        count--;
        return true;
      }
      high = oldParent;
    }
    return false;
  }

  /** Unites the sets of all the elements, and tells by how many that lowered the count. */
  public int uniteAll(int[] elements) {
    int before = count;
    for (int element : elements) {
      unite(elements[0], element);
    }
    return before - count;
  }

  /** The distinct roots of the elements, in ascending order. */
  public int[] roots(int[] elements) {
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
