package mountaintour.file.table.tour;

import static mountaintour.application.Printable.quoted;
import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mountaintour.application.Unit;

/**
 * A tour's first stop, last stop and duration, worked out from its times at all of its stops. Times
 * without a day are assumed to run forwards, so 00:10 after 23:50 is on the next day.
 *
 * @param seconds the duration from the first stop to the last
 * @param longestGap the longest time in seconds from one stop to the next, ignoring stops whose day
 *     the table gives. A very long gap suggests that the stops are in the wrong order.
 * @param warning a message for the user, if the order of the stops is in doubt
 */
public record Journey(
    Call first, Call last, long seconds, long longestGap, Optional<String> warning) {

  // Two calls further apart than this could also be a long ride in the opposite direction.
  private static final int AMBIGUOUS_GAP = 6 * 3600;

  /** Returns the journey that visits the stops in the order given. */
  public static Journey inOrder(List<Call> calls) {
    Call first = calls.get(0);
    long now = first.seconds();
    long longestGap = 0;
    for (Call call : calls) {
      long difference = call.seconds() - now;
      long gap = difference >= 0 ? difference : Math.floorMod(difference, SECONDS_PER_DAY);
      longestGap = difference >= 0 && call.hasDay() ? longestGap : Math.max(longestGap, gap);
      now += gap;
    }
    Call last = calls.get(calls.size() - 1);
    return new Journey(first, last, now - first.seconds(), longestGap, Optional.empty());
  }

  /**
   * Returns the journey that visits the stops either in the order given or in reverse, whichever
   * fits the times better. Both orders are tried because printed timetables often use one list of
   * stops for both directions.
   */
  public static Journey inEitherDirection(List<Call> calls) {
    List<Call> reversed = new ArrayList<>(calls);
    Collections.reverse(reversed);
    Journey forward = inOrder(calls);
    Journey backward = inOrder(reversed);
    if (calls.stream().anyMatch(Call::hasDay)) {
      // The days are given, so the earlier end is the start.
      return forward.first.seconds() <= forward.last.seconds() ? forward : backward;
    }
    Journey shorter = forward.seconds <= backward.seconds ? forward : backward;
    // A gap of nearly a day means that the times are in order in neither direction.
    if (shorter.longestGap > SECONDS_PER_DAY - AMBIGUOUS_GAP) {
      return sortedByTime(calls);
    }
    int maxGap = shorter.longestGap == shorter.seconds ? AMBIGUOUS_GAP : SECONDS_PER_DAY / 2;
    String remedy =
        "If that is wrong, look for a typo, or write +1 after the times of the next day.";
    return shorter.longestGap > maxGap
        ? shorter.withWarning("the tour could run either way", remedy)
        : shorter;
  }

  /**
   * Returns a journey that visits the stops in order of time, with a warning that the table lists
   * them in another order. The journey may pass midnight: stops at 00:10 and 23:50 give a journey
   * of 20 minutes that starts at 23:50.
   */
  public static Journey sortedByTime(List<Call> calls) {
    List<Call> sorted = new ArrayList<>(calls);
    sorted.sort(Comparator.comparingLong(Call::seconds));
    int start = 0;
    long widest =
        sorted.get(0).seconds() + SECONDS_PER_DAY - sorted.get(sorted.size() - 1).seconds();
    for (int next = 1; next < sorted.size(); next++) {
      long gap = sorted.get(next).seconds() - sorted.get(next - 1).seconds();
      start = gap > widest ? next : start;
      widest = Math.max(widest, gap);
    }
    Collections.rotate(sorted, -start);
    return inOrder(sorted)
        .withWarning("the tour's times are not in order", "Check the times for a typo.");
  }

  /**
   * Returns a copy of this journey with a warning for the user. The warning states {@code problem},
   * then describes this journey, and ends with {@code remedy}.
   */
  public Journey withWarning(String problem, String remedy) {
    String message = problem + ". " + describe() + ". " + remedy;
    return new Journey(first, last, seconds, longestGap, Optional.of(message));
  }

  public String describe() {
    String duration = Unit.SECOND.readable(seconds);
    return "It is read as running from %s at %s to %s at %s, in %s"
        .formatted(quoted(first.stop()), first.text(), quoted(last.stop()), last.text(), duration);
  }

  /**
   * Returns on which day the tour reaches its last stop, in that stop's local time. For example, a
   * tour that the table lists for Monday gives 0 if it arrives on Monday, and 1 if it arrives on
   * Tuesday.
   */
  long arrivalDay() {
    return (first.seconds() + seconds + last.utcOffset()) / SECONDS_PER_DAY;
  }
}
