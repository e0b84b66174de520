package mountaintour.file.table.value;

import static java.util.stream.Collectors.toSet;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import mountaintour.file.text.TimeText;

/** Detects mentions of days of the week in free text, such as remarks and names. */
public final class WeekdayText {
  private static final Pattern MENTION =
      Pattern.compile(
          ("(?i)\\b((mon|tues|wednes|thurs|fri|satur|sun|week|school ?|work ?)days?|weekends?|wkda?ys?|wke?nds?"
                  + "|#( ?[-\u2013,/&] ?| to | and )#|# only|(except|not|only|on) #|^#$)\\b")
              .replace("#", "(mon?|tue?s?|wed?|thu?r?s?|fri?|sat?|sun?)"));

  // Words for working days and holidays in other languages. TimeText does not parse them as days.
  private static final Pattern FOREIGN_MENTION =
      Pattern.compile(
          "(?iU)\\b(laborables?|festivos?|feriados?|úteis|feriale|festivo|werktags?|wochenende|semaine|fériés?|werkdagen|hverdager?|vardagar)\\b"
              + "|平日|休日|工作日|周末|週末|[周週][一二三四五六日]|평일|주말");
  private static final List<String> STEMS =
      List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun", "week", "day");

  // The days' initials in English (from Monday, and from Sunday), Spanish, French, Italian, German,
  // Dutch and the Scandinavian languages.
  private static final List<Pattern> INITIALS =
      Stream.of(
              "MTWTFSS", "SMTWTFS", "LMXJVSD", "LMMJVSD", "LMMGVSD", "MDMDFSS", "MDWDVZZ",
              "MTOTFLS")
          .map(week -> Pattern.compile(week.replaceAll("\\p{L}", "$0?")))
          .toList();
  private static final Pattern DAY_IN_PLACE_NAME =
      Pattern.compile(
          "\\b\\p{Lu}\\p{Ll}{2,5}day (?!Only|Service|Schedule|Timetable|To|Thr|And|Night|Morning|Evening|Holiday|\\w+day)\\p{Lu}\\p{Ll}");

  private WeekdayText() {}

  /**
   * Returns whether every cell lists days of the week by their initials, such as the Spanish {@code
   * LMXJV} for Monday to Friday. The initials must be in weekly order, and all cells must use the
   * same language. At least one cell must have four or more initials.
   */
  public static boolean areInitials(Set<String> cells) {
    List<String> codes = cells.stream().map(cell -> cell.replaceAll("[-._,/ ]", "")).toList();
    return codes.stream().anyMatch(code -> code.length() > 3)
        && INITIALS.stream().anyMatch(week -> codes.stream().allMatch(week.asMatchPredicate()));
  }

  /**
   * Returns whether {@code text} contains a place name that starts with a day of the week, such as
   * {@code Friday Harbor}.
   */
  public static boolean hasDayInPlaceName(String text) {
    return DAY_IN_PLACE_NAME.matcher(text).find();
  }

  /**
   * Parses all of {@code text} as days of the week. Returns an empty set if the text is anything
   * else.
   */
  public static Set<DayOfWeek> parseOrEmpty(String text) {
    try {
      return TimeText.days(text);
    } catch (IllegalArgumentException e) {
      return Set.of();
    }
  }

  /**
   * Returns by how many days the weekdays {@code to} follow the weekdays {@code from}. For example,
   * Tuesday and Saturday follow Monday and Friday by 1 day. Returns the smallest answer from {@code
   * minDays} to 7, or empty if there is none.
   */
  public static OptionalLong daysBetween(Set<DayOfWeek> from, Set<DayOfWeek> to, int minDays) {
    return LongStream.rangeClosed(minDays, DayOfWeek.values().length)
        .filter(days -> from.stream().map(day -> day.plus(days)).collect(toSet()).equals(to))
        .findFirst();
  }

  public static boolean isDaily(String text) {
    return parseOrEmpty(text).size() == DayOfWeek.values().length;
  }

  /**
   * Returns whether {@code text} contains a fragment such as {@code mon} or {@code week}, and so
   * might mention days of the week in English. Run this quick test before the slower {@link
   * #mentionsDays}, since a table may have a million cells to check.
   */
  public static boolean mayMentionDays(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    for (String stem : STEMS) {
      if (lower.contains(stem)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether free text refers to particular days of the week, as {@code Sat only} does. */
  public static boolean mentionsDays(String text) {
    return FOREIGN_MENTION.matcher(text).find()
        || (text.length() > 2
            && (MENTION.matcher(text).find()
                || (!ValueKind.NUMBER.matches(text)
                    && ValueKind.UNAMBIGUOUS_DAYS.matches(text)
                    && !isDaily(text))));
  }
}
