package mountaintour.file.table.header;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mountaintour.application.draft.NameKey;
import mountaintour.file.table.value.WeekdayText;

/**
 * The heading of a column, split into words. Each word is translated into the {@link Term}s
 * (standard meanings) that it can have. For example, {@code SCHED_DEP_TIME} has the terms
 * "scheduled", "departs" and "time".
 */
public final class Heading {
  private static final int MAX_LENGTH = 200;
  private static final int MAX_COMPOUND_LENGTH = 40;
  private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern WORD_BOUNDARY =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");
  private static final Pattern BRACKET = Pattern.compile("[(\\[]");
  // Phrases that are replaced before splitting, because their separate words mean something else.
  private static final Map<Pattern, String> PHRASES =
      Map.of(
          Pattern.compile("(?i)time.zone"), "timezone",
          Pattern.compile("(?i)^stop.?(time|date)$"), "end $1",
          Pattern.compile("(?i)from.midnight"), "midnight",
          Pattern.compile("(?i)(?<=\\p{L})\\(s\\)"), "",
          Pattern.compile("(?i)(?<!\\p{L})(a\\.?m\\W+p\\.?m|[ap]\\.m)\\b"), "ampm");

  private final String text;
  private final String key;
  private final List<String> words = new ArrayList<>();
  private final Set<Term> terms = EnumSet.noneOf(Term.class);

  public Heading(String cell) {
    text = cell.substring(0, Math.min(cell.length(), MAX_LENGTH));
    key = keyOf(text);
    String joined = NameKey.normalise(text);
    for (Map.Entry<Pattern, String> phrase : PHRASES.entrySet()) {
      joined = phrase.getKey().matcher(joined).replaceAll(phrase.getValue());
    }
    for (String word : WORD_BOUNDARY.split(joined, -1)) {
      String lower = word.toLowerCase(Locale.ROOT);
      words.addAll(word.isEmpty() ? List.of() : splitCompound(lower).orElse(List.of(lower)));
    }
    for (String word : words) {
      terms.addAll(Term.forWord(word));
    }
  }

  /** Returns the form in which headings are compared: only letters and digits, in lower case. */
  static String keyOf(String text) {
    String normalised = NameKey.normalise(text);
    return NOT_ALPHANUMERIC.matcher(normalised).replaceAll("").toLowerCase(Locale.ROOT);
  }

  public String text() {
    return text;
  }

  public String key() {
    return key;
  }

  /**
   * Returns whether some word of this heading has one of the given meanings. For example, {@code
   * Dep time} has the meaning {@code DEPARTS}.
   */
  public boolean has(Term... any) {
    return hasAny(Arrays.asList(any));
  }

  boolean hasAny(Collection<Term> any) {
    return !Collections.disjoint(terms, any);
  }

  /** Returns whether the heading is for an actual or estimated value, not a scheduled one. */
  public boolean isActual() {
    return has(Term.ACTUAL) && !has(Term.SCHEDULED);
  }

  boolean mentionsTourEnd() {
    return hasAny(Term.TOUR_ENDS);
  }

  /**
   * Returns whether the heading only says that the column holds departures or arrivals, without
   * naming a place. An example is {@code Departure time}.
   */
  public boolean namesOnlyATime() {
    return has(Term.DEPARTS, Term.ARRIVES)
        && isMadeOf(EnumSet.of(Term.DEPARTS, Term.ARRIVES, Term.TIME, Term.SCHEDULED, Term.ACTUAL));
  }

  /** Returns whether the heading starts with {@code prefix}, ignoring case. */
  public boolean startsWith(String prefix) {
    return text.regionMatches(/* ignoreCase= */ true, 0, prefix, 0, prefix.length());
  }

  public boolean isOneWord() {
    return words.size() <= 1;
  }

  /**
   * Returns whether this heading could be the name of a stop. A heading that is about time, such as
   * {@code Journey time}, cannot be a stop's name.
   */
  public boolean mayNameStop() {
    return has(Term.UNKNOWN, Term.STATION, Term.PLACE, Term.CITY)
        ? !words.get(words.size() - 1).equals("time") && !has(Term.DURATION)
        : !has(Term.TIME, Term.DURATION, Term.OTHER_TIME, Term.MORE_TOURS, Term.FREQUENCY);
  }

  /**
   * Returns whether every word of this heading has an {@code allowed} meaning. For example, {@code
   * Dep time} passes if the meanings "departs" and "time" are allowed.
   */
  boolean isMadeOf(Set<Term> allowed) {
    for (String word : words) {
      if (Collections.disjoint(Term.forWord(word), allowed)) {
        return false;
      }
    }
    // A meaning that refers to the start or end of a tour must itself be allowed. For example,
    // "ETA" means both "arrives" and "time", and must not pass as a departure time.
    Set<Term> ends = EnumSet.copyOf(terms);
    ends.retainAll(Term.TOUR_ENDS);
    return allowed.containsAll(ends);
  }

  /**
   * Returns this heading without any remark in brackets, so {@code Departure (local)} becomes
   * {@code Departure}. Everything from the first opening bracket onwards is removed.
   */
  Heading withoutRemark() {
    Matcher bracket = BRACKET.matcher(text);
    return bracket.find() ? new Heading(text.substring(0, bracket.start())) : this;
  }

  /**
   * Returns the unit of time that this heading names: an hour, a minute or a second. For example,
   * {@code Duration (min)} gives a minute. The result is empty if the heading names no unit, or
   * names a format such as {@code hh:mm}.
   */
  Optional<Duration> unit() {
    if (has(Term.HOURS)) {
      return Optional.of(Duration.ofHours(1)).filter(hour -> !has(Term.MINUTES, Term.SECONDS));
    }
    // "mm:ss" gives a minute. A cell such as 1:30 is then rejected as ambiguous, instead of being
    // misread as an hour and a half.
    return Optional.of(Duration.ofSeconds(has(Term.MINUTES) ? 60 : 1))
        .filter(unit -> has(Term.MINUTES, Term.SECONDS));
  }

  /**
   * Returns the days of the week that this heading names, as in {@code Mo}, {@code Mon-Fri} or
   * {@code runs_monday}. The set is empty if the heading names no day.
   */
  public Set<DayOfWeek> days() {
    Stream<String> longWords = words.stream().filter(word -> word.length() > 2);
    return Stream.concat(Stream.of(text.replace('_', '-')), longWords)
        .filter(part -> part.chars().noneMatch(Character::isDigit))
        .map(part -> WeekdayText.parseOrEmpty(part.replaceFirst("(?i)^m-f$", "mon-fri")))
        .filter(days -> !days.isEmpty())
        .findFirst()
        .orElse(Set.of());
  }

  /**
   * Splits run-together text into known words, so {@code deptime} becomes {@code dep} and {@code
   * time}. The result is empty if the text does not consist entirely of known words.
   */
  private static Optional<List<String>> splitCompound(String text) {
    if (Term.isKnown(text)) {
      return Optional.of(List.of(text));
    }
    for (int cut = text.length() > MAX_COMPOUND_LENGTH ? 0 : text.length() - 2; cut >= 2; cut--) {
      String first = text.substring(0, cut);
      Optional<List<String>> rest =
          Term.isKnown(first) ? splitCompound(text.substring(cut)) : Optional.empty();
      if (rest.isPresent()) {
        return Optional.of(Stream.concat(Stream.of(first), rest.get().stream()).toList());
      }
    }
    return Optional.empty();
  }
}
