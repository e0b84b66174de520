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

/** A column's heading, and the terms that its words spell. */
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

  /** Only the letters and digits, in lower case: what headings are compared by. */
  static String keyOf(String text) {
    return NOT_ALPHANUMERIC
        .matcher(NameKey.normalise(text))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  public String text() {
    return text;
  }

  public String key() {
    return key;
  }

  /** Returns whether the heading has a word for at least one of the given terms. */
  public boolean has(Term... any) {
    return hasAny(Arrays.asList(any));
  }

  boolean hasAny(Collection<Term> any) {
    return !Collections.disjoint(terms, any);
  }

  boolean mentionsTourEnd() {
    return hasAny(Term.TOUR_ENDS);
  }

  /** Whether it says only which time of a tour a column holds, as {@code Departure time} does. */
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

  /** Whether times under it could be calls, as those under {@code Journey time} could not. */
  public boolean mayNameStop() {
    return has(Term.UNKNOWN, Term.STATION, Term.PLACE, Term.CITY)
        ? !words.get(words.size() - 1).equals("time") && !has(Term.DURATION)
        : !has(Term.TIME, Term.DURATION, Term.OTHER_TIME, Term.MORE_TOURS, Term.FREQUENCY);
  }

  /** Whether every word is one of these terms, and none speaks of another end of the tour. */
  boolean isMadeOf(Set<Term> allowed) {
    for (String word : words) {
      if (Collections.disjoint(Term.forWord(word), allowed)) {
        return false;
      }
    }
    Set<Term> ends = EnumSet.copyOf(terms);
    ends.retainAll(Term.TOUR_ENDS);
    return allowed.containsAll(ends);
  }

  /** The heading up to a remark in brackets. */
  Heading withoutRemark() {
    Matcher bracket = BRACKET.matcher(text);
    return bracket.find() ? new Heading(text.substring(0, bracket.start())) : this;
  }

  /** The unit of time, if it names just one. With {@code mm:ss}, cells are refused as unclear. */
  Optional<Duration> unit() {
    if (has(Term.HOURS)) {
      return Optional.of(Duration.ofHours(1)).filter(hour -> !has(Term.MINUTES, Term.SECONDS));
    }
    return Optional.of(Duration.ofSeconds(has(Term.MINUTES) ? 60 : 1))
        .filter(unit -> has(Term.MINUTES, Term.SECONDS));
  }

  /** The days that it names, as {@code Mo}, {@code Mon-Fri} and {@code runs_monday} do. */
  public Set<DayOfWeek> days() {
    Stream<String> longWords = words.stream().filter(word -> word.length() > 2);
    return Stream.concat(Stream.of(text.replace('_', '-')), longWords)
        .filter(part -> part.chars().noneMatch(Character::isDigit))
        .map(part -> WeekdayText.parseOrEmpty(part.replaceFirst("(?i)^m-f$", "mon-fri")))
        .filter(days -> !days.isEmpty())
        .findFirst()
        .orElse(Set.of());
  }

  /** The known words that were run together, as in {@code crsdeptime}, if there are such. */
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
