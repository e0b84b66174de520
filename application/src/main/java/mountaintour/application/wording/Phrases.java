package mountaintour.application.wording;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/** Counts and lists, as messages and results write them. */
public final class Phrases {
  private Phrases() {}

  /** {@code 1 tour} or {@code 2 tours}, for a thing whose plural ends in s. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The first {@code maxShown} items, as in {@code a, b and 3 more}. */
  public static String abbreviatedList(List<String> items, int maxShown) {
    return abbreviatedList(items.size(), maxShown, items::get);
  }

  /** As the other method, for items that are only put into words if they are shown. */
  public static String abbreviatedList(int items, int maxShown, IntFunction<String> item) {
    StringJoiner text =
        new StringJoiner(", ", "", items > maxShown ? " and " + (items - maxShown) + " more" : "");
    for (int i = 0; i < Math.min(items, maxShown); i++) {
      text.add(item.apply(i));
    }
    return text.toString();
  }

  /** A constant as the command line and stored files spell it: {@code check-failed}. */
  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
