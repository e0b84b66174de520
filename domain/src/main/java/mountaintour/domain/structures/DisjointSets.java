package mountaintour.domain.structures;

import java.util.Arrays;

/**
 * A union-find structure, which keeps the integers from 0 to {@code size - 1} in disjoint sets. It
 * uses Rem's algorithm, which can often tell that two elements are in the same set without climbing
 * all the way to the root.
 */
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

  /** Returns the number of sets. */
  public int count() {
    return count;
  }

  /**
   * Returns the root of the set that contains {@code element}, which is the set's lowest element.
   */
  public int find(int element) {
    int node = element;
    while (parent[node] != node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  }

  /**
   * Unites the sets that contain {@code a} and {@code b}, and returns whether they were different
   * sets.
   */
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

  /** Unites the sets of all the given elements, and returns the decrease in the number of sets. */
  public int uniteAll(int[] elements) {
    int before = count;
    for (int element : elements) {
      unite(elements[0], element);
    }
    return before - count;
  }

  /** Returns the distinct roots of the sets that contain the given elements, in ascending order. */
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
