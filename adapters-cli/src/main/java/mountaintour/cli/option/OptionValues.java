package mountaintour.cli.option;

import java.util.function.Function;

/** Checks the values of options. */
public final class OptionValues {
  private OptionValues() {}

  /** The name that {@code given} is in any letter case, or {@link IllegalArgumentException}. */
  public static String pick(String option, String given, Iterable<String> names) {
    for (String name : names) {
      if (name.equalsIgnoreCase(given)) {
        return name;
      }
    }
    throw new IllegalArgumentException(
        option + " is '" + given + "'; expected one of " + String.join(", ", names));
  }

  /** Puts the option's name before the parser's complaint. */
  static <T> T parse(String option, String text, Function<String, T> parser) {
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(option + ": " + e.getMessage(), e);
    }
  }
}
