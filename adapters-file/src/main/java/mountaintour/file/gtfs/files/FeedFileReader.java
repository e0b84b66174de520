package mountaintour.file.gtfs.files;

import static mountaintour.application.Printable.quoted;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.file.rows.CsvScanner;
import mountaintour.file.text.Decoding;
import mountaintour.file.text.TimeText;

/** One file of a feed, read a row at a time. Its failures name the file, the line and the field. */
public final class FeedFileReader {
  private static final int ABSENT = Integer.MAX_VALUE;
  private static final String UNDECODABLE_TEXT =
      " has letters that cannot be read. Name the feed's code page, as in --encoding windows-1252";

  private final GtfsFile kind;
  private final CsvScanner row;
  private final List<String> headings = new ArrayList<>();
  private final MalformedRowDetector malformedRows;
  private Optional<String> rowError = Optional.empty(); // of the row
  private Optional<Note> encodingNote = Optional.empty();

  /** A column of the file. One that the file has not is empty in every row. */
  public record Column(String heading, int position) {
    public boolean isPresent() {
      return position != ABSENT;
    }
  }

  public FeedFileReader(GtfsFile kind, InputStream content, Optional<Charset> encoding)
      throws IOException, InputException {
    this.kind = kind;
    row = new CsvScanner(Decoding.utf8(content, encoding));
    if (skipBlankRows()) {
      if (row.strayQuoteColumn() >= 0) {
        throw error(MalformedRowDetector.STRAY_QUOTE);
      }
      for (int column = 0; column < row.cellCount(); column++) {
        headings.add(row.text(column).toLowerCase(Locale.ROOT));
      }
    }
    malformedRows = new MalformedRowDetector(row, headings);
  }

  /** How many the header has. */
  public int columnCount() {
    return headings.size();
  }

  /** A column that is only shown, so that no row is broken for its sake. */
  public Column incidentalColumn(String heading) {
    int position = headings.indexOf(heading);
    return new Column(heading, position < 0 ? ABSENT : position);
  }

  public Column optionalColumn(String heading) {
    malformedRows.markNeeded(headings.indexOf(heading));
    return incidentalColumn(heading);
  }

  /** An empty file has no rows, so it lacks nothing. */
  public Column requiredColumn(String heading) throws InputException {
    if (!headings.isEmpty() && !headings.contains(heading)) {
      String header = quoted(String.join(",", headings));
      String hint = headings.size() == 1 ? " A feed's cells must be separated by commas." : "";
      throw error("the header has no " + heading + ". It reads " + header + "." + hint);
    }
    return optionalColumn(heading);
  }

  /** Moves to the next row that is not blank, and tells whether there is one. */
  public boolean nextRow() throws IOException, InputException {
    if (!skipBlankRows()) {
      return false;
    }
    rowError = malformedRows.checkRow();
    return true;
  }

  /** See {@link MalformedRowDetector}. */
  public void requireWellFormedRow() throws InputException {
    if (rowError.isPresent()) {
      throw error(rowError.get());
    }
  }

  /** Whether the row has more cells than the header, and a text before the field may be why. */
  public boolean mayBeShifted(Column column) {
    return column.isPresent() && malformedRows.shiftOf(column.position()) > 0;
  }

  /** What the field holds if it is shifted. */
  public String shiftedText(Column column) {
    return row.text(column.position() + malformedRows.shiftOf(column.position()));
  }

  public InputException shiftedRowError() {
    return error(MalformedRowDetector.SHIFTED_CELLS);
  }

  public Map<Long, String> mergedRowsByLine() {
    return malformedRows.mergedRowsByLine();
  }

  private boolean skipBlankRows() throws IOException, InputException {
    try {
      while (row.next()) {
        if (!row.isBlankFrom(0)) {
          return true;
        }
      }
      return false;
    } catch (InputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  /** What was odd in the rows so far. */
  public List<Note> notes() {
    List<Note> notes = new ArrayList<>(malformedRows.notes(kind));
    encodingNote.ifPresent(notes::add);
    return notes;
  }

  public GtfsFile kind() {
    return kind;
  }

  public long line() {
    return row.line();
  }

  public String text(Column column) {
    String text = row.text(column.position());
    if (text.indexOf('\ufffd') >= 0 && encodingNote.isEmpty()) {
      encodingNote = Optional.of(kind.note(line(), quoted(text) + UNDECODABLE_TEXT));
    }
    return text;
  }

  public boolean isEmpty(Column column) {
    return row.isEmpty(column.position());
  }

  public boolean haveSameText(Column first, Column second) {
    return row.cellsEqual(first.position(), second.position());
  }

  /** See {@link CsvScanner#repeatsPreviousCell}. */
  public boolean repeatsPreviousRow(Column column) {
    return row.repeatsPreviousCell(column.position());
  }

  public long number(Column column) throws InputException {
    long number = row.parseDigits(column.position());
    return number >= 0 ? number : parseNonStandardNumber(column);
  }

  private long parseNonStandardNumber(Column column) throws InputException {
    try {
      long number = Long.parseLong(textWithoutZeroFraction(column));
      if (number >= 0) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw invalidValueError("whole number", column);
    }
    throw invalidValueError("number of 0 or more", column);
  }

  /** A program that holds whole numbers as decimals writes 7.0. */
  private String textWithoutZeroFraction(Column column) {
    String text = text(column);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  public LocalDate date(Column column) throws InputException {
    try {
      int digits = Integer.parseInt(textWithoutZeroFraction(column).replace("-", ""));
      if (digits < 10_000_000 || digits > 99_999_999) {
        throw invalidValueError("date such as 20250428", column);
      }
      return LocalDate.of(digits / 10_000, digits / 100 % 100, digits % 100);
    } catch (NumberFormatException | DateTimeException e) {
      throw invalidValueError("date such as 20250428", column);
    }
  }

  /** The seconds since the service day began. */
  public int time(Column column) throws InputException {
    int seconds = standardTime(column);
    return seconds >= 0 ? seconds : time(text(column), kind, line());
  }

  /** The time if it is written as GTFS asks, and otherwise -1. */
  public int standardTime(Column column) {
    return row.parseTime(column.position());
  }

  public static int time(String text, GtfsFile kind, long line) throws InputException {
    try {
      return Math.toIntExact(TimeText.clock(text).toSeconds());
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw kind.error(line, quoted(text) + " is not a time such as 25:43:00");
    }
  }

  public InputException invalidValueError(String expected, Column column) {
    return error(column.heading() + " is " + quoted(text(column)) + ", which is not a " + expected);
  }

  public InputException error(String message) {
    return kind.error(line(), message);
  }
}
