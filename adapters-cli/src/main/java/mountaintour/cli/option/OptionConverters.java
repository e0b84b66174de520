package mountaintour.cli.option;

import java.io.File;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mountaintour.application.Position;
import mountaintour.file.text.TimeText;

/**
 * Converts the text of command-line options to typed values. Invalid text causes an {@link
 * IllegalArgumentException} whose message can be shown to the user.
 *
 * <p>These are plain methods rather than picocli converters, so that they also work when the
 * arguments are parsed without picocli.
 */
public final class OptionConverters {
  private static final double KILOMETRES_PER_MILE = 1.609344;

  private OptionConverters() {}

  /** Returns the element of {@code choices} that equals {@code text}, ignoring case. */
  public static String toChoice(String option, String text, Iterable<String> choices) {
    for (String choice : choices) {
      if (choice.equalsIgnoreCase(text)) {
        return choice;
      }
    }
    throw invalidChoice(option, text, "one of " + String.join(", ", choices));
  }

  /**
   * Returns whether {@code path} could be the name of a file. The result is false if the path is
   * empty, or if it can only mean a folder, as {@code "out/"} and {@code "out/."} do.
   */
  public static boolean canNameFile(String path) {
    String slashed = path.replace(File.separatorChar, '/');
    return !slashed.isEmpty() && !slashed.endsWith("/") && !slashed.endsWith("/.");
  }

  /** Applies {@code parser} to {@code text}, and prefixes any error with the option's name. */
  static <T> T convert(String option, String text, Function<String, T> parser) {
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(option + ": " + e.getMessage(), e);
    }
  }

  static Charset toCharset(String option, String text) {
    try {
      return Charset.forName(text);
    } catch (IllegalArgumentException e) {
      throw malformed(option, text, "an encoding such as windows-1252");
    }
  }

  /**
   * Parses a date written as {@code 2025-04-28} or {@code 20250428}. The parsing is done by hand,
   * because {@link LocalDate#parse} would slow start-up by loading a hundred classes.
   */
  static LocalDate toDate(String option, String text) {
    String expected = "a date such as 2025-04-28";
    if (!text.strip().matches("\\d{4}(-?)\\d\\d\\1\\d\\d")) {
      throw malformed(option, text, expected);
    }
    int digits = Integer.parseInt(text.strip().replace("-", ""));
    try {
      return LocalDate.of(digits / 10_000, digits / 100 % 100, digits % 100);
    } catch (DateTimeException e) {
      throw malformed(option, text, expected);
    }
  }

  /** Parses a percentage such as {@code 7.5%} or {@code 7,5 %}, both of which give 7.5. */
  static double toPercent(String option, String text) {
    if (!text.matches("\\d+([.,]\\d+)? ?%")) {
      throw malformed(option, text, "a share such as 10%");
    }
    return Double.parseDouble(text.replace("%", "").replace(',', '.'));
  }

  /** Parses a speed such as {@code 25km/h} or {@code 15mph}, or returns empty for other text. */
  static OptionalDouble toKilometresPerHour(String text) {
    Matcher speed =
        Pattern.compile("(?i)(-?\\d+(?:[.,]\\d+)?) ?(km/?h|kph|mph)").matcher(text.strip());
    if (!speed.matches()) {
      return OptionalDouble.empty();
    }
    double factor = speed.group(2).equalsIgnoreCase("mph") ? KILOMETRES_PER_MILE : 1;
    return OptionalDouble.of(factor * Double.parseDouble(speed.group(1).replace(',', '.')));
  }

  /** Returns whether {@code text} has the form {@code LAT,LON}, as in {@code 60.39,5.32}. */
  static boolean isPosition(String text) {
    return text.matches("\\s*[-+]?\\d+(\\.\\d+)?\\s*,\\s*[-+]?\\d+(\\.\\d+)?\\s*");
  }

  static Position toPosition(String text) {
    String[] degrees = text.split(",", -1);
    return new Position(Double.parseDouble(degrees[0]), Double.parseDouble(degrees[1]));
  }

  static boolean isDuration(String text) {
    try {
      return !TimeText.duration(text).isNegative();
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /**
   * Creates the exception for an option value that is not allowed, with a message such as {@code
   * --layout cannot be 'x'. Give one of ...}.
   *
   * @param alternatives the allowed values, in words
   */
  static IllegalArgumentException invalidChoice(String option, String text, String alternatives) {
    return new IllegalArgumentException(option + " cannot be '" + text + "'. Give " + alternatives);
  }

  private static IllegalArgumentException malformed(String option, String text, String expected) {
    return new IllegalArgumentException(option + ": '" + text + "' is not " + expected);
  }
}
