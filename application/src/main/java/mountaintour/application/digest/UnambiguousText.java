package mountaintour.application.digest;

import java.util.List;
import java.util.Optional;

/**
 * Writes values as one text, which differs whenever one of them does. Each value stands after its
 * length, so that no two lists of values run together in the same way.
 */
public final class UnambiguousText {
  private UnambiguousText() {}

  /** Takes strings, numbers, booleans, dates and durations, and lists and optionals of them. */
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
