package mountaintour.file.table.tour;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import mountaintour.application.Printable;
import mountaintour.application.Unit;
import mountaintour.file.table.value.ParsedTime;

/**
 * A tour's calls, taken in one order. Each comes on its own day if it has one, and otherwise at the
 * next time that the clock shows its hour.
 *
 * @param seconds from the first call to the last
 * @param longestGap from one call to the next, of those whose day was not given
 */
public record Journey(Call first, Call last, long seconds, long longestGap) {

  private static final int DAY = ParsedTime.SECONDS_PER_DAY;
  // Two calls this far apart could as well be the other way round, on a long ride.
  private static final int AMBIGUOUS_GAP = 6 * 3600;

  public static Journey inOrder(List<Call> calls) {
    long start = calls.get(0).seconds();
    long now = start;
    long longestGap = 0;
    for (Call call : calls) {
      boolean isLater = call.seconds() >= now;
      long gap = isLater ? call.seconds() - now : Math.floorMod(call.seconds() - now, DAY);
      longestGap = isLater && call.hasDay() ? longestGap : Math.max(longestGap, gap);
      now += gap;
    }
    return new Journey(calls.get(0), calls.get(calls.size() - 1), now - start, longestGap);
  }

  /** The journey through a grid's calls, which may run either way. Says why if it is in doubt. */
  public static Journey inEitherDirection(List<Call> calls, Consumer<String> warnings) {
    List<Call> reversed = new ArrayList<>(calls);
    Collections.reverse(reversed);
    Journey forward = inOrder(calls);
    Journey backward = inOrder(reversed);
    if (calls.stream().anyMatch(Call::hasDay)) {
      // The days are given, so the earlier end is the start.
      return forward.first.seconds() <= forward.last.seconds() ? forward : backward;
    }
    Journey shorter = forward.seconds <= backward.seconds ? forward : backward;
    // With nearly a day between two calls, the later one is really earlier.
    if (shorter.longestGap > DAY - AMBIGUOUS_GAP) {
      return sortedByTime(calls, warnings);
    }
    if (shorter.longestGap > (shorter.longestGap == shorter.seconds ? AMBIGUOUS_GAP : DAY / 2)) {
      warnings.accept(
          "the tour could run either way; "
              + shorter.describe()
              + "; if not, look for a typo, or write +1 after the times of the next day");
    }
    return shorter;
  }

  /** The shortest journey through calls that are in no order. */
  public static Journey sortedByTime(List<Call> calls, Consumer<String> warnings) {
    List<Call> sorted = new ArrayList<>(calls);
    sorted.sort(Comparator.comparingLong(Call::seconds));
    int start = 0;
    long widest = sorted.get(0).seconds() + DAY - sorted.get(sorted.size() - 1).seconds();
    for (int next = 1; next < sorted.size(); next++) {
      long gap = sorted.get(next).seconds() - sorted.get(next - 1).seconds();
      start = gap > widest ? next : start;
      widest = Math.max(widest, gap);
    }
    Collections.rotate(sorted, -start);
    Journey journey = inOrder(sorted);
    warnings.accept(
        "the tour's times are not in order; " + journey.describe() + "; check them for a typo");
    return journey;
  }

  public String describe() {
    return "it is read as from %s at %s to %s at %s, in %s"
        .formatted(
            Printable.quoted(first.stop()),
            first.text(),
            Printable.quoted(last.stop()),
            last.text(),
            Unit.SECOND.readable(seconds));
  }

  /** The day of the last call, by its own clock. The tour is listed under day 0. */
  public long arrivalDay() {
    return (first.seconds() + seconds + last.offset()) / DAY;
  }
}
