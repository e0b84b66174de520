package mountaintour.file.table.value;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import mountaintour.file.text.TimeText;

/** Days of the week in text that need not be about them. */
public final class WeekdayText {
  private static final Pattern MENTION =
      Pattern.compile(
          ("(?i)\\b((mon|tues|wednes|thurs|fri|satur|sun|week|school ?|work ?)days?|weekends?|wkda?ys?|wke?nds?"
                  + "|#( ?[-\u2013,/&] ?| to | and )#|# only|(except|not|only|on) #|^#$)\\b")
              .replace("#", "(mon?|tue?s?|wed?|thu?r?s?|fri?|sat?|sun?)"));

  // Words for working days and holidays, which a table of days would have to spell out.
  private static final Pattern FOREIGN_MENTION =
      Pattern.compile(
          "(?iU)\\b(laborables?|festivos?|feriados?|úteis|feriale|festivo|werktags?|wochenende|semaine|fériés?|werkdagen|hverdager?|vardagar)\\b"
              + "|平日|休日|工作日|周末|週末|[周週][一二三四五六日]|평일|주말");
  private static final List<String> STEMS =
      List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun", "week", "day");

  // In English, from Monday and from Sunday; in Spanish, French, Italian, German, Dutch and
  // Scandinavian.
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
   * Whether all the cells are initials of days in their order, as {@code LMXJV} and {@code SD} are.
   */
  public static boolean areInitials(Set<String> cells) {
    List<String> codes = cells.stream().map(cell -> cell.replaceAll("[-._,/ ]", "")).toList();
    return codes.stream().anyMatch(code -> code.length() > 3)
        && INITIALS.stream().anyMatch(week -> codes.stream().allMatch(week.asMatchPredicate()));
  }

  /** Whether a day begins a name, as in {@code Friday Harbor}. */
  public static boolean hasDayInPlaceName(String text) {
    return DAY_IN_PLACE_NAME.matcher(text).find();
  }

  /** The days that the whole text names; none if it is something else. */
  public static Set<DayOfWeek> parseOrEmpty(String text) {
    try {
      return TimeText.days(text);
    } catch (IllegalArgumentException e) {
      return Set.of();
    }
  }

  /** The fewest days, from {@code minDays} on, that lead from some weekdays to others. */
  public static OptionalLong daysBetween(Set<DayOfWeek> from, Set<DayOfWeek> to, int minDays) {
    return LongStream.rangeClosed(minDays, DayOfWeek.values().length)
        .filter(
            days -> from.stream().map(day -> day.plus(days)).collect(Collectors.toSet()).equals(to))
        .findFirst();
  }

  public static boolean isDaily(String text) {
    return parseOrEmpty(text).size() == DayOfWeek.values().length;
  }

  /**
   * A quick first look, for a million remarks: whether the text has the stem of some day's name.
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

  /** Whether free text speaks of some days, as in {@code Sat only}. */
  public static boolean mentionsDays(String text) {
    return FOREIGN_MENTION.matcher(text).find()
        || (text.length() > 2
            && (MENTION.matcher(text).find()
                || (!ValueKind.NUMBER.matches(text)
                    && ValueKind.UNAMBIGUOUS_DAYS.matches(text)
                    && !isDaily(text))));
  }
}
