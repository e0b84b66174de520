package mountaintour.file.table.check;

import static java.util.stream.Collectors.joining;
import static mountaintour.application.Printable.quoted;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import mountaintour.application.Note;
import mountaintour.application.wording.Phrases;
import mountaintour.file.rows.Row;
import mountaintour.file.table.check.Diagnostics.Cause;
import mountaintour.file.table.header.Heading;
import mountaintour.file.table.value.HeadwayPhrases;
import mountaintour.file.table.value.ValueKind;
import mountaintour.file.table.value.WeekdayText;

/**
 * Tells the user which rows were not read as tours, such as titles, comments and totals. It warns
 * if a skipped row seems to hold timetable data, or if a row that was read as a tour looks like a
 * comment.
 */
public final class SkippedRowCheck {
  private static final int MAX_ROWS_SHOWN = 5;
  private static final int MAX_CELLS_SHOWN = 20;
  private static final Pattern NUMBERED_NAME = Pattern.compile("#\\S*\\d\\S*");
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand|sub)\\W?)?(totals?|sum|average|count)\\b.{0,40}");

  private final Diagnostics diagnostics;
  private final Map<Long, String> shownByLine = new TreeMap<>();
  private int skippedCount;
  private int oneTimeCount; // skipped rows with exactly one time
  private long firstOneTimeLine;

  public SkippedRowCheck(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Returns whether a row begins with a word such as {@code Total} or {@code Average}. */
  public static boolean isTotal(Row row) {
    return TOTAL.matcher(row.cell(0).isEmpty() ? row.cell(1) : row.cell(0)).matches();
  }

  /** Warns if a row that was read as data begins like a comment, with "#" or "//". */
  public void inspectDataRow(Row row) {
    String start = row.cell(0);
    if ((start.startsWith("#") || start.startsWith("//"))
        && !NUMBERED_NAME.matcher(start).matches()) {
      String format =
          "%s is read as a tour, because its row has times. To leave it out, delete the row.";
      diagnostics.warn(Cause.COMMENT_READ_AS_TOUR, row.line(), format, quoted(start));
    }
  }

  /**
   * Adds a row above the header to the list of skipped rows, and warns if the row has times like a
   * tour. Unlike {@link #skip}, this method does not warn if the row mentions days, because a title
   * such as "Weekday service" applies to all tours alike.
   */
  public void skipTitle(Row row) {
    if (row.width() > 0 && skippedCount++ < MAX_ROWS_SHOWN) {
      shownByLine.put(row.line(), "line " + row.line() + " " + quoted(text(row)));
    }
    if (countTimes(row) > 1) {
      String message =
          "this row has times, but is not read. If it is a tour, put it below the header, in the same columns as the other tours.";
      diagnostics.warn(Cause.MISSING_TOURS, row.line(), message);
    }
  }

  /**
   * Adds a row below the header to the list of skipped rows. Warns if the row seems to hold
   * timetable data, such as times, "Saturdays only" or "then every 20 minutes".
   */
  public void skip(Row row) {
    skipTitle(row);
    if (countTimes(row) == 1 && oneTimeCount++ == 0) {
      firstOneTimeLine = row.line();
    }
    String text = text(row);
    if (WeekdayText.mentionsDays(text)) {
      String format =
          "this row mentions days, but is not read: %s. If it applies to some tours, give their days in a column.";
      diagnostics.warn(Cause.UNREAD_DAYS, row.line(), format, quoted(text));
    } else if (HeadwayPhrases.occurIn(text)) {
      String format =
          "this row mentions more tours, but is not read: %s. Write out each of those tours.";
      diagnostics.warn(Cause.MISSING_TOURS, row.line(), format, quoted(text));
    }
  }

  /**
   * Adds a note that lists the skipped rows. Also adds a warning if many of the skipped rows have a
   * single time, and so may be incomplete tours. "Many" means more than one for every ten valid
   * rows.
   */
  public void report() {
    if (skippedCount > 0) {
      List<String> shown = List.copyOf(shownByLine.values());
      String list = Phrases.abbreviatedList(skippedCount, MAX_ROWS_SHOWN, shown::get);
      diagnostics.summarize(new Note(0, Phrases.count(skippedCount, "row") + " not read: " + list));
    }
    if (10 * oneTimeCount > diagnostics.goodRowCount()) {
      String message = " with just one time not read. A tour needs a time at each end.";
      diagnostics.summarize(
          Note.warning(firstOneTimeLine, Phrases.count(oneTimeCount, "row") + message));
    }
  }

  /**
   * Counts the times of day in a row, stopping at two. Returns 0 if the row has a label such as
   * {@code Total} or {@code Journey time}, because values such as {@code 1:30} are then durations.
   */
  private static long countTimes(Row row) {
    long count = row.filledCells().filter(ValueKind.TIME::matches).limit(2).count();
    return count > 0 && !isTotal(row) && new Heading(row.cell(0)).mayNameStop() ? count : 0;
  }

  private static String text(Row row) {
    return row.filledCells().limit(MAX_CELLS_SHOWN).collect(joining(", "));
  }
}
