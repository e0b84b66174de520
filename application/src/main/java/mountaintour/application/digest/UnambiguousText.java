package mountaintour.application.digest;

import java.util.List;
import java.util.Optional;

/**
 * Encodes a list of values as one string, so that different lists always give different strings.
 * Each value is prefixed with its length, so {@code ["ab", "c"]} and {@code ["a", "bc"]} cannot be
 * confused.
 */
public final class UnambiguousText {
  private UnambiguousText() {}

  /**
   * Returns the encoding of {@code values}, which may be strings, numbers, booleans, dates and
   * durations, or lists and optionals of those.
   */
  public static String of(List<?> values) {
    StringBuilder text = new StringBuilder();
    append(values, text);
    return text.toString();
  }

  private static void append(Object value, StringBuilder text) {
    if (value instanceof List<?> values) {
      text.append('[');
      values.forEach(each -> append(each, text));
      text.append(']');
    } else if (value instanceof Optional<?> optional) {
      append(optional.stream().toList(), text);
    } else {
      String string = String.valueOf(value);
      text.append(string.length()).append(':').append(string);
    }
  }
}
