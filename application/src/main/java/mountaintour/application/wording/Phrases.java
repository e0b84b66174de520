package mountaintour.application.wording;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/** Formats counts, lists and enum constants for messages and results. */
public final class Phrases {
  private Phrases() {}

  /**
   * Returns a count with its noun, such as {@code 1 tour} or {@code 2 tours}. The noun must form
   * its plural by adding an s.
   */
  public static String count(long count, String noun) {
    return count + " " + noun + (Math.abs(count) == 1 ? "" : "s");
  }

  /**
   * Joins the first {@code maxShown} items with commas and counts the rest, as in {@code a, b and 3
   * more}.
   */
  public static String abbreviatedList(List<String> items, int maxShown) {
    return abbreviatedList(items.size(), maxShown, items::get);
  }

  /**
   * Joins the first {@code maxShown} items with commas and counts the rest, as in {@code a, b and 3
   * more}.
   *
   * @param items the total number of items
   * @param item returns the text of the item at an index, and is called only for the items shown
   */
  public static String abbreviatedList(int items, int maxShown, IntFunction<String> item) {
    StringJoiner text =
        new StringJoiner(", ", "", items > maxShown ? " and " + (items - maxShown) + " more" : "");
    for (int i = 0; i < Math.min(items, maxShown); i++) {
      text.add(item.apply(i));
    }
    return text.toString();
  }

  /**
   * Appends a sentence to a message, after ending the message with a full stop if it has none.
   * Returns the message unchanged if {@code sentence} is empty.
   */
  public static String addSentence(String message, String sentence) {
    boolean isEnded = message.endsWith(".") || message.endsWith("?");
    return sentence.isEmpty() ? message : message + (isEnded ? " " : ". ") + sentence;
  }

  /**
   * Returns the name of an enum constant as the command line and stored files spell it. For
   * example, {@code CHECK_FAILED} becomes {@code check-failed}.
   */
  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns a suffix such as " (and 2 more such trips)", or "" if {@code count} is 0. */
  public static String andMore(int count, String noun) {
    return count == 0 ? "" : " (and " + count(count, "more such " + noun) + ")";
  }
}
