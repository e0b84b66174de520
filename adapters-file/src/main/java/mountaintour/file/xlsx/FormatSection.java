package mountaintour.file.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One section of a cell's number format (ECMA-376 Part 1, 18.8.31). Semicolons separate the
 * sections, so {@code [<1]h:mm;0} has two.
 *
 * @param condition the test that a number must pass for this section to apply, such as {@code
 *     [<1]}, or empty if the section has none
 * @param fields the section's letters and digit symbols without punctuation, such as {@code hmm}
 *     for {@code h:mm}
 * @param display the kind of value that the section displays, such as a time or a date
 * @param literal any fixed text that the section displays, such as a word in quotes
 */
record FormatSection(
    Optional<DoublePredicate> condition, String fields, DisplayType display, String literal) {
  private static final int MAX_CODE_LENGTH = 255;
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?is)\"(?<quoted>[^\"]*)\"?|\\\\(?<escaped>.)|(?<padding>[_*].)|\\[(?<bracketed>[^\\]]*)\\]|.");
  private static final Pattern CONDITION =
      Pattern.compile("(?i)([<>=]{1,2}) *([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?) *");
  private static final Pattern ELAPSED = Pattern.compile("(?i)h+|m+|s+|ช+|น+|ท+");
  // A single letter counts only beside a time, because 50p is a price.
  private static final Pattern HALF_OF_DAY =
      Pattern.compile("(?i)(?<![a-z])([ap])(\\.? ?m)?(?![a-z])");
  private static final Pattern DAYS_LATER = Pattern.compile("(?i)\\+ ?([1-9])(?!:?\\d)|next day");
  private static final String THAI_LETTERS = "วดปชนท";
  private static final String LATIN_LETTERS = "dmyhms";

  /**
   * Splits a number format such as {@code [<1]h:mm;0} at its semicolons, and parses each section.
   */
  static List<FormatSection> parseAll(String code) {
    List<FormatSection> sections = new ArrayList<>();
    Matcher tokens =
        TOKEN.matcher(code.substring(0, Math.min(code.length(), MAX_CODE_LENGTH)) + ";");
    while (tokens.find()) {
      sections.add(parseSection(tokens));
    }

    return sections;
  }

  /**
   * Parses one section of a number format. The section starts at the token that the matcher has
   * just found, and ends at the next semicolon.
   */
  private static FormatSection parseSection(Matcher token) {
    Optional<DoublePredicate> condition = Optional.empty();
    StringBuilder symbols = new StringBuilder();
    StringBuilder literal = new StringBuilder();
    for (boolean more = true; more && !token.group().equals(";"); more = token.find()) {
      String bracketed = token.group("bracketed");
      if (token.group("quoted") != null) {
        literal.append(token.group("quoted"));
      } else if (token.group("escaped") != null) {
        literal.append(token.group("escaped"));
      } else if (bracketed != null && !ELAPSED.matcher(bracketed).matches()) {
        condition = condition.or(() -> parseCondition(bracketed)); // or a colour or a locale

      } else if (token.group("padding") == null) {
        symbols.append(token.group());
        literal.append(token.group().replaceAll("[^+1-9]", "")); // these need no quotes
      }
    }
    String fields = toFields(symbols.toString());
    return new FormatSection(condition, fields, displayOf(fields), literal.toString().strip());
  }

  /**
   * Returns the parts of this section's fixed text that change the meaning of a time, in the form
   * {@code " PM +1"}. Returns "" if there are none.
   */
  String timeSuffix() {
    Matcher half = HALF_OF_DAY.matcher(literal);
    Matcher days = DAYS_LATER.matcher(literal);
    boolean hasHalf = half.find() && (half.group(2) != null || display != DisplayType.PLAIN);
    return (hasHalf ? " " + half.group(1).toUpperCase(Locale.ROOT) + "M" : "")
        + (days.find() ? " +" + Objects.requireNonNullElse(days.group(1), "1") : "");
  }

  private static Optional<DoublePredicate> parseCondition(String bracketed) {
    Matcher parts = CONDITION.matcher(bracketed);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String relation = parts.group(1);
    double bound = Double.parseDouble(parts.group(2));
    return Optional.of(value -> relation.contains(value < bound ? "<" : value > bound ? ">" : "="));
  }

  private static String toFields(String symbols) {
    String fields = symbols.toLowerCase(Locale.ROOT);
    for (int i = 0; i < THAI_LETTERS.length(); i++) {
      fields = fields.replace(THAI_LETTERS.charAt(i), LATIN_LETTERS.charAt(i));
    }
    // Each word or group of symbols is reduced to the one field that it stands for.
    return fields
        .replaceAll("general|standard|g/(標準|通用格式|표준)", "0")
        .replaceAll("am/pm|a/p|上午/下午", "h")
        .replaceAll("(?<=[s\\]])[.,]0+|(?<=:mm):00", "") // parts of a second, or no seconds
        .replaceAll("^b[12]", "") // the choice of a calendar
        .replaceAll("d{3,}|a{3,}", "W") // the weekday
        .replace("?/", "0") // a fraction shows zero as 0
        .replaceAll("[^a-zW0#?@\\[]", "");
  }

  boolean showsValue() {
    return !fields.isEmpty();
  }

  /**
   * Returns whether this number format displays the value zero as a number, time or date. For
   * example, {@code 0.0} and {@code h:mm} do. The formats {@code #} and {@code ?} do not, because
   * they show only significant digits.
   */
  boolean showsZero() {
    return fields.chars().anyMatch(symbol -> symbol != '#' && symbol != '?');
  }

  private static DisplayType displayOf(String fields) {
    if (containsMatch(fields, "[0#?]")) {
      return DisplayType.PLAIN;
    }
    if (containsMatch(fields, "\\[")) {
      return DisplayType.DURATION;
    }
    if (containsMatch(fields, "[hs]")) {
      // An m is minutes after hours or before seconds, and otherwise the month.
      if (containsMatch(fields, "y|(?<![hm])m++(?!s)")) {
        return DisplayType.DATE_AND_TIME;
      }
      if (containsMatch(fields, "W")) {
        return DisplayType.WEEKDAY_AND_TIME;
      }
      return containsMatch(fields, "d") ? DisplayType.DAY_AND_TIME : DisplayType.TIME;
    }
    if (fields.equals("W")) {
      return DisplayType.WEEKDAY;
    }
    // The letters e, g, r and b stand for an era or a year of an era.
    return containsMatch(fields, "[dmy]|^[egrb]+$") ? DisplayType.DATE : DisplayType.PLAIN;
  }

  private static boolean containsMatch(String fields, String pattern) {
    return Pattern.compile(pattern).matcher(fields).find();
  }
}
