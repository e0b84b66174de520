package mountaintour.file.table.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.application.Problem;
import mountaintour.application.wording.Phrases;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.Heading;
import mountaintour.file.table.tour.Findings;
import mountaintour.file.table.value.HeadwayPhrases;
import mountaintour.file.table.value.ValueKind;
import mountaintour.file.table.value.WeekdayText;

/** What was refused, left out or doubted among the rows of one table. */
public final class Diagnostics implements Findings {
  private static final int MOST_DOUBTS = 10; // of each kind
  private static final int ROWS_SHOWN = 5;
  private static final int CELLS_SHOWN = 20;
  private static final int FEW_IS_ONE_IN = 10;
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand|sub)\\W?)?(totals?|sum|average|count)\\b.{0,40}");
  private static final Pattern NUMBERED = Pattern.compile("#\\S*\\d\\S*");

  private final BadRows badRows;
  private final List<Note> remarks = new ArrayList<>();
  private final Map<Doubt, Integer> counts = new EnumMap<>(Doubt.class);
  private final Map<Long, String> firstSkipped = new TreeMap<>();
  private final BitSet taken = new BitSet(); // by line
  private int goodRows;
  private int skipped;
  private int skippedWithOneTime;
  private long firstWithOneTime;

  public Diagnostics(boolean skipBadRows) {
    badRows = new BadRows(skipBadRows);
  }

  /** A row of data. One that begins like a comment is read all the same. */
  public void take(Row row) {
    taken.set((int) row.line());
    goodRows++;
    String start = row.cell(0);
    if ((start.startsWith("#") || start.startsWith("//")) && !NUMBERED.matcher(start).matches()) {
      doubt(
          Doubt.COMMENT,
          row.line(),
          Printable.quoted(start)
              + " is read, since its row has times; to leave it out, delete the row");
    }
  }

  /** A row above the header. If it speaks of days, it does so of the whole table. */
  public void skipTitle(Row row) {
    if (row.width() > 0 && skipped++ < ROWS_SHOWN) {
      firstSkipped.put(row.line(), Printable.quoted(text(row)));
    }
    if (times(row) > 1) {
      doubt(
          Doubt.LOST_ROW,
          row.line(),
          "this row has times, but is not read; if it is a tour, put it below the header, in the columns of the others");
    }
  }

  @Override
  public void skip(Row row) {
    skipTitle(row);
    if (times(row) == 1 && skippedWithOneTime++ == 0) {
      firstWithOneTime = row.line();
    }
    String text = text(row);
    if (WeekdayText.mentionsDays(text)) {
      doubt(
          Doubt.DAYS,
          row.line(),
          "this row speaks of days, but is not read: "
              + Printable.quoted(text)
              + "; if it is about some tours, give them their days in a column");
    } else if (HeadwayPhrases.occurIn(text)) {
      doubt(
          Doubt.LOST_ROW,
          row.line(),
          "this row speaks of more tours, but is not read: "
              + Printable.quoted(text)
              + "; write each of them out");
    }
  }

  @Override
  public void note(long line, String message) {
    remarks.add(new Note(line, message));
  }

  @Override
  public void doubt(Doubt kind, long line, String message) {
    int count = counts.merge(kind, 1, Integer::sum);
    if (count <= MOST_DOUBTS) {
      remarks.add(Note.warning(line, message));
    } else if (count == MOST_DOUBTS + 1) {
      remarks.add(Note.warning(line, message + " (later lines like this get no warning)"));
    }
  }

  @Override
  public void refuse(long line, String message) throws InputException {
    if (taken.get((int) line)) {
      taken.clear((int) line);
      goodRows--;
    }
    badRows.add(new Problem(line, message));
    if (badRows.areEnough(goodRows)) {
      requireSound();
    }
  }

  /** Refuses the table for its bad rows, unless they are to be left out. */
  public void requireSound() throws InputException {
    if (badRows.refuse(goodRows)) {
      throw new InputException(badRows.problems(goodRows));
    }
  }

  /** Bad rows come before a fault of the whole table, which they may have caused. */
  public InputException before(InputException fault) {
    if (!badRows.refuse(goodRows) || fault.problems().equals(badRows.problems(goodRows))) {
      return fault;
    }
    List<Problem> problems = badRows.problems(0);
    if (goodRows > 0) {
      problems.addAll(fault.problems());
    }
    return new InputException(problems);
  }

  public List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    if (skipped > 0) {
      List<String> shown =
          firstSkipped.entrySet().stream()
              .map(row -> "line " + row.getKey() + " " + row.getValue())
              .toList();
      notes.add(
          new Note(
              0,
              Phrases.count(skipped, "row")
                  + " not read: "
                  + Phrases.abbreviatedList(skipped, ROWS_SHOWN, shown::get)));
    }
    if (FEW_IS_ONE_IN * skippedWithOneTime > goodRows) {
      notes.add(
          Note.warning(
              firstWithOneTime,
              Phrases.count(skippedWithOneTime, "row")
                  + " with just one time not read; a tour needs a time at each end"));
    }
    badRows.warning().ifPresent(notes::add);
    remarks.sort(Comparator.comparingLong(Note::line));
    notes.addAll(remarks);
    return notes;
  }

  /** The times that a row has, up to 2. A total's or a journey time's do not count. */
  private static long times(Row row) {
    long times =
        row.cells().stream()
            .filter(cell -> !cell.isEmpty() && ValueKind.TIME.matches(cell))
            .limit(2)
            .count();
    return times > 0 && !isTotal(row) && new Heading(row.cell(0)).mayNameStop() ? times : 0;
  }

  public static boolean isTotal(Row row) {
    return TOTAL.matcher(row.cell(0).isEmpty() ? row.cell(1) : row.cell(0)).matches();
  }

  private static String text(Row row) {
    return row.cells().stream()
        .filter(cell -> !cell.isEmpty())
        .limit(CELLS_SHOWN)
        .collect(Collectors.joining(", "));
  }
}
