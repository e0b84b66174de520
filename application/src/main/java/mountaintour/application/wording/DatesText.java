package mountaintour.application.wording;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/**
 * Summarises a list of dates in a few words, such as {@code Mon-Fri from 2031-03-03 to 2031-06-27,
 * 83 dates}. Scattered dates, such as holidays, are counted, and the first few are listed.
 */
public final class DatesText {
  private static final int MAX_LISTED_DATES = 3;
  private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");
  private static final int MIN_RANGE_DAYS = 3;

  private DatesText() {}

  /** Returns a short description of {@code dates}, which must be sorted and not empty. */
  public static String of(List<LocalDate> dates) {
    if (dates.size() <= MAX_LISTED_DATES) {
      return list(dates);
    }
    int[] counts = new int[DAYS.size()];
    for (LocalDate date : dates) {
      counts[date.getDayOfWeek().getValue() - 1]++;
    }
    // Name only the common weekdays. A Monday holiday with Sunday's service counts as an "other
    // day".
    int maxCount = Arrays.stream(counts).max().orElse(0);
    BitSet regularDays = new BitSet();
    int otherDateCount = 0;
    for (int day = 0; day < counts.length; day++) {
      regularDays.set(day, 2 * counts[day] >= maxCount);
      otherDateCount += regularDays.get(day) ? 0 : counts[day];
    }
    long weeks = ChronoUnit.WEEKS.between(dates.get(0), dates.get(dates.size() - 1)) + 1;
    if (2L * (dates.size() - otherDateCount) <= weeks * regularDays.cardinality()) {
      return dates.size() + " dates: " + list(dates); // most such weekdays are not among the dates
    }
    return "%s%s from %s to %s, %d dates"
        .formatted(
            formatWeekdays(regularDays),
            otherDateCount == 0 ? "" : " and " + Phrases.count(otherDateCount, "other day"),
            dates.get(0),
            dates.get(dates.size() - 1),
            dates.size());
  }

  private static String list(List<LocalDate> dates) {
    IntFunction<String> date =
        i -> DAYS.get(dates.get(i).getDayOfWeek().getValue() - 1) + " " + dates.get(i);
    return Phrases.abbreviatedList(dates.size(), MAX_LISTED_DATES, date);
  }

  private static String formatWeekdays(BitSet days) {
    StringJoiner words = new StringJoiner(", ");
    for (int first = days.nextSetBit(0); first >= 0; ) {
      int end = days.nextClearBit(first);
      if (end - first >= MIN_RANGE_DAYS) {
        words.add(DAYS.get(first) + "-" + DAYS.get(end - 1));
      } else {
        DAYS.subList(first, end).forEach(words::add);
      }
      first = days.nextSetBit(end);
    }
    return words.toString();
  }
}
