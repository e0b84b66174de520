package mountaintour.file.gtfs.feed;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.PriorityQueue;

/**
 * The departures of one trip according to frequencies.txt. Each row of that file gives a time
 * window and a headway, such as 07:00 to 09:00 every 10 minutes. Where windows overlap, only the
 * window with the shortest headway applies, so that no departure is counted twice.
 */
final class Frequencies {
  private List<Window> windows = new ArrayList<>();
  private boolean areSortedAndDisjoint = true;
  private long overlapLine;

  /**
   * A time window in which a trip departs every {@code headway} seconds, from {@code start} up to
   * but excluding {@code end}.
   *
   * @param line the line in frequencies.txt that defines the window
   */
  record Window(int start, int end, int headway, long line) {
    int departureCount() {
      return end <= start ? 0 : (end - start - 1) / headway + 1;
    }

    /**
     * Returns a window with only those of this window's departures that are at or after {@code
     * from} and before {@code until}.
     */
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

  /**
   * Returns the start of the trip's earliest time window in frequencies.txt, in seconds. No
   * departure is earlier. Must not be called if the trip has no departures.
   */
  int start() {
    return disjointWindows().get(0).start();
  }

  /**
   * Returns the end of the trip's latest time window in frequencies.txt, in seconds. No departure
   * is later. Must not be called if the trip has no departures.
   */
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

  /**
   * Returns the line in frequencies.txt of a time window that overlaps another window of this trip,
   * or empty if none does. An exact duplicate of a window does not count as an overlap.
   */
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

  /**
   * Returns the trip's time windows, sorted and trimmed so that none overlap. Where two windows
   * overlap, the window with the more frequent departures keeps the shared period.
   */
  private List<Window> resolveOverlaps() {
    windows.sort(comparingInt(Window::start));
    PriorityQueue<Window> open =
        new PriorityQueue<>(comparingInt(Window::headway).thenComparingInt(Window::start));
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
