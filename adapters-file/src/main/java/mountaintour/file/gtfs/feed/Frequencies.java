package mountaintour.file.gtfs.feed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The departures of a trip in frequencies.txt. Its windows should not overlap. Where they do, only
 * the one with the shortest headway holds, so that no service is counted twice.
 */
final class Frequencies {
  private final List<Window> written = new ArrayList<>();
  // The same service in windows that are in order and apart; null until it is first needed.
  private @Nullable List<Window> apart;
  private long overlapLine;

  /** A trip leaves every {@code headway} seconds from {@code start}, but not at {@code end}. */
  record Window(int start, int end, int headway, long line) {
    int count() {
      return end <= start ? 0 : (end - start - 1) / headway + 1;
    }

    /** Its departures from one time until another. */
    Window between(int from, int until) {
      long first = from + (long) Math.floorMod(start - from, headway);
      return new Window((int) Math.min(first, until), until, headway, line);
    }

    boolean repeats(Window other) {
      return start == other.start && end == other.end && headway == other.headway;
    }
  }

  void add(Window window) {
    if (window.count() > 0) {
      written.add(window);
    }
  }

  long count() {
    long count = 0;
    for (Window window : apart()) {
      count += window.count();
    }
    return count;
  }

  /** No departure is earlier. There must be one. */
  int start() {
    return apart().get(0).start();
  }

  /** No departure is later. There must be one. */
  int end() {
    return apart().get(apart().size() - 1).end();
  }

  int[] departures() {
    int[] departures = new int[Math.toIntExact(count())];
    int filled = 0;
    for (Window window : apart()) {
      for (int i = 0, count = window.count(); i < count; i++) {
        departures[filled++] = window.start() + i * window.headway();
      }
    }
    return departures;
  }

  /** The line of a window that overlaps another, and is not just a copy of it. */
  OptionalLong overlap() {
    apart();
    return overlapLine == 0 ? OptionalLong.empty() : OptionalLong.of(overlapLine);
  }

  private List<Window> apart() {
    if (apart == null) {
      apart = isApart(written) ? written : separate();
    }
    return apart;
  }

  private static boolean isApart(List<Window> windows) {
    for (int i = 1; i < windows.size(); i++) {
      if (windows.get(i).start() < windows.get(i - 1).end()) {
        return false;
      }
    }
    return true;
  }

  /** Goes through the day, and gives each stretch of it to the open window that holds. */
  private List<Window> separate() {
    written.sort(Comparator.comparingInt(Window::start));
    PriorityQueue<Window> open =
        new PriorityQueue<>(
            Comparator.comparingInt(Window::headway).thenComparingInt(Window::start));
    List<Window> stretches = new ArrayList<>();
    int now = 0;
    for (int next = 0; next <= written.size(); next++) {
      int until = next < written.size() ? written.get(next).start() : Integer.MAX_VALUE;
      while (!open.isEmpty() && open.element().end() <= until) {
        Window closing = open.remove();
        if (closing.end() > now) {
          stretches.add(closing.between(now, closing.end()));
          now = closing.end();
        }
      }
      if (next < written.size()) {
        Window opening = written.get(next);
        if (!open.isEmpty()) {
          stretches.add(open.element().between(now, until));
          if (overlapLine == 0 && !opening.repeats(open.element())) {
            overlapLine = opening.line();
          }
        }
        open.add(opening);
      }
      now = until;
    }
    return stretches;
  }
}
