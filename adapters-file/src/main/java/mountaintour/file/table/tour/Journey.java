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
 * @param longestStep from one call to the next, of those whose day was not given
 */
record Journey(Call first, Call last, long seconds, long longestStep) {

  private static final int DAY = ParsedTime.SECONDS_PER_DAY;
  // Two calls this far apart could as well be the other way round, on a long ride.
  private static final int DOUBTFUL = 6 * 3600;

  static Journey along(List<Call> calls) {
    long start = calls.get(0).seconds();
    long now = start;
    long longestStep = 0;
    for (Call call : calls) {
      boolean inOrder = call.seconds() >= now;
      long step = inOrder ? call.seconds() - now : Math.floorMod(call.seconds() - now, DAY);
      longestStep = inOrder && call.hasDay() ? longestStep : Math.max(longestStep, step);
      now += step;
    }
    return new Journey(calls.get(0), calls.get(calls.size() - 1), now - start, longestStep);
  }

  /** The journey through a grid's calls, which may run either way. Says why if it is in doubt. */
  static Journey eitherWay(List<Call> calls, Consumer<String> doubt) {
    List<Call> reversed = new ArrayList<>(calls);
    Collections.reverse(reversed);
    Journey forward = along(calls);
    Journey backward = along(reversed);
    if (calls.stream().anyMatch(Call::hasDay)) {
      // The days are given, so the earlier end is the start.
      return forward.first.seconds() <= forward.last.seconds() ? forward : backward;
    }
    Journey shorter = forward.seconds <= backward.seconds ? forward : backward;
    // With nearly a day between two calls, the later one is really earlier.
    if (shorter.longestStep > DAY - DOUBTFUL) {
      return byTime(calls, doubt);
    }
    if (shorter.longestStep > (shorter.longestStep == shorter.seconds ? DOUBTFUL : DAY / 2)) {
      doubt.accept(
          "the tour could run either way; "
              + shorter.inWords()
              + "; if not, look for a typo, or write +1 after the times of the next day");
    }
    return shorter;
  }

  /** The shortest journey through calls that are in no order. */
  static Journey byTime(List<Call> calls, Consumer<String> doubt) {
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
    Journey journey = along(sorted);
    doubt.accept(
        "the tour's times are not in order; " + journey.inWords() + "; check them for a typo");
    return journey;
  }

  String inWords() {
    return "it is read as from %s at %s to %s at %s, in %s"
        .formatted(
            Printable.quoted(first.stop()),
            first.text(),
            Printable.quoted(last.stop()),
            last.text(),
            Unit.SECOND.readable(seconds));
  }

  /** The day of the last call, by its own clock. The tour is listed under day 0. */
  long arrivalDay() {
    return (first.seconds() + seconds + last.offset()) / DAY;
  }
}
