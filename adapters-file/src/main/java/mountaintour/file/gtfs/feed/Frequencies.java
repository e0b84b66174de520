package mountaintour.file.gtfs.feed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.PriorityQueue;

/**
 * The departures of a trip in frequencies.txt. Its windows should not overlap. Where they do, only
 * the one with the shortest headway holds, so that no service is counted twice.
 */
final class Frequencies {
  private List<Window> windows = new ArrayList<>();
  private boolean areSortedAndDisjoint = true;
  private long overlapLine;

  /** A trip leaves every {@code headway} seconds from {@code start}, but not at {@code end}. */
  record Window(int start, int end, int headway, long line) {
    int departureCount() {
      return end <= start ? 0 : (end - start - 1) / headway + 1;
    }

    /** Its departures from one time until another. */
    Window clip(int from, int until) {
      long first = from + (long) Math.floorMod(start - from, headway);
      return new Window((int) Math.min(first, until), until, headway, line);
    }

    boolean hasSameTimes(Window other) {
      return start == other.start && end == other.end && headway == other.headway;
    }
  }

  void add(Window window) {
    if (window.departureCount() > 0) {
      int previousEnd = windows.isEmpty() ? 0 : windows.get(windows.size() - 1).end();
      areSortedAndDisjoint &= window.start() >= previousEnd;
      windows.add(window);
    }
  }

  long departureCount() {
    long count = 0;
    for (Window window : disjointWindows()) {
      count += window.departureCount();
    }
    return count;
  }

  /** No departure is earlier. There must be one. */
  int start() {
    return disjointWindows().get(0).start();
  }

  /** No departure is later. There must be one. */
  int end() {
    return disjointWindows().get(disjointWindows().size() - 1).end();
  }

  int[] departures() {
    int[] departures = new int[Math.toIntExact(departureCount())];
    int filled = 0;
    for (Window window : disjointWindows()) {
      for (int i = 0, count = window.departureCount(); i < count; i++) {
        departures[filled++] = window.start() + i * window.headway();
      }
    }
    return departures;
  }

  /** The line of a window that overlaps another, and is not just a copy of it. */
  OptionalLong findOverlapLine() {
    disjointWindows();
    return overlapLine == 0 ? OptionalLong.empty() : OptionalLong.of(overlapLine);
  }

  private List<Window> disjointWindows() {
    if (!areSortedAndDisjoint) {
      windows = resolveOverlaps();
      areSortedAndDisjoint = true;
    }
    return windows;
  }

  /** Goes through the day, and gives each stretch of it to the open window that holds. */
  private List<Window> resolveOverlaps() {
    windows.sort(Comparator.comparingInt(Window::start));
    PriorityQueue<Window> open =
        new PriorityQueue<>(
            Comparator.comparingInt(Window::headway).thenComparingInt(Window::start));
    List<Window> disjoint = new ArrayList<>();
    int now = 0;
    for (int next = 0; next <= windows.size(); next++) {
      int until = next < windows.size() ? windows.get(next).start() : Integer.MAX_VALUE;
      while (!open.isEmpty() && open.element().end() <= until) {
        Window closing = open.remove();
        if (closing.end() > now) {
          disjoint.add(closing.clip(now, closing.end()));
          now = closing.end();
        }
      }
      if (next < windows.size()) {
        Window opening = windows.get(next);
        if (!open.isEmpty()) {
          disjoint.add(open.element().clip(now, until));
          if (overlapLine == 0 && !opening.hasSameTimes(open.element())) {
            overlapLine = opening.line();
          }
        }
        open.add(opening);
      }
      now = until;
    }
    return disjoint;
  }
}
