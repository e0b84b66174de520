package mountaintour.file.table;

import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A column's heading, and the words that it is made of. */
final class Heading {
  private static final int LONGEST = 200;
  private static final Pattern REMARK = Pattern.compile("(?s)[(\\[].*");
  private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Set<Word> UNITS = EnumSet.of(Word.HOURS, Word.MINUTES, Word.SECONDS);

  private final String text;
  private final List<String> spellings;
  private final Set<Word> words = EnumSet.noneOf(Word.class);
  private final boolean hasUnknownWord;
  private final Optional<Column> listed;

  Heading(String text) {
    this.text = text.length() > LONGEST ? text.substring(0, LONGEST) : text;
    spellings = Word.split(this.text);
    spellings.forEach(word -> words.addAll(Word.meanings(word)));
    hasUnknownWord = spellings.stream().anyMatch(word -> Word.meanings(word).isEmpty());
    listed = findListed();
  }

  /** Only the letters and digits, in lower case: what headings are compared by. */
  static String key(String heading) {
    return NOT_ALPHANUMERIC
        .matcher(Normalizer.normalize(heading, Normalizer.Form.NFKC))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  String text() {
    return text;
  }

  boolean has(Word first, Word... others) {
    return !Collections.disjoint(words, EnumSet.of(first, others));
  }

  boolean hasUnknownWord() {
    return hasUnknownWord;
  }

  boolean isAboutLeaving() {
    return has(Word.START, Word.DEPARTS);
  }

  boolean isAboutArriving() {
    return has(Word.END, Word.ARRIVES);
  }

  /** The column that the whole heading names. */
  Optional<Column> listed() {
    return listed;
  }

  private Optional<Column> findListed() {
    Optional<Column> column = Column.named(key(text));
    String withoutUnit =
        String.join("", spellings.subList(0, Math.max(0, spellings.size() - 1)))
            .replaceFirst("in$", "");
    boolean plainUnit =
        withoutUnit.isEmpty()
            && text.length() > 1
            && !List.of("hour", "minute", "second", "hh", "mm").contains(key(text));
    boolean duration =
        unit().isPresent() && (plainUnit || Column.DURATION.plainness(withoutUnit) >= 0);
    return column.isEmpty() && duration ? Optional.of(Column.DURATION) : column;
  }

  /** The column that it names but for a remark in brackets, as in {@code Departure (UTC)}. */
  Optional<Column> listedWithRemark() {
    return Column.named(key(REMARK.matcher(text).replaceFirst("")));
  }

  /** The unit of a duration, if it names just one. */
  Optional<Duration> unit() {
    if (has(Word.MINUTES) && !has(Word.HOURS)) {
      return Optional.of(
          Duration.ofMinutes(1)); // mm:ss too, whose cells are then refused as unclear
    }
    if (UNITS.stream().filter(words::contains).count() != 1) {
      return Optional.empty();
    }
    return Optional.of(has(Word.HOURS) ? Duration.ofHours(1) : Duration.ofSeconds(1));
  }

  /** The day of the week that it names, as in {@code Mo} or {@code runs_monday}. */
  Optional<DayOfWeek> weekday() {
    for (String word : spellings) {
      for (DayOfWeek day : DayOfWeek.values()) {
        if (word.length() >= (spellings.size() == 1 ? 2 : 3)
            && day.name().startsWith(word.toUpperCase(Locale.ROOT))) {
          return Optional.of(day);
        }
      }
    }
    return Optional.empty();
  }
}
