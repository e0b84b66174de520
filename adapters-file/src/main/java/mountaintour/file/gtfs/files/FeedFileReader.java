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

/**
 * Reads one CSV file of a GTFS feed, a row at a time. Its error messages name the file, the line
 * and, where it helps, the column.
 */
public final class FeedFileReader {
  private static final int ABSENT = Integer.MAX_VALUE;
  private static final String UNDECODABLE_TEXT =
      " has letters that cannot be read. Name the feed's code page, as in --encoding windows-1252";

  private final GtfsFile kind;
  private final CsvScanner row;
  private final List<String> headings = new ArrayList<>();
  private final MalformedRowDetector malformedRows;
  private Optional<String> rowError = Optional.empty(); // why the current row is malformed
  private Optional<Note> encodingNote = Optional.empty();

  /**
   * A column of one of a GTFS feed's CSV files. If the file has no such column, its cell reads as
   * empty in every row.
   *
   * @param position the index of the column, from 0
   */
  public record Column(String heading, int position) {
    public boolean isPresent() {
      return position != ABSENT;
    }
  }

  /**
   * Starts reading a feed file, and reads its header. The caller remains responsible for closing
   * {@code content}.
   */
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

  /** Returns the number of columns in the file's header. */
  public int columnCount() {
    return headings.size();
  }

  /**
   * Returns the column with the given heading, for unimportant data such as a colour. The file need
   * not have the column. A row is still accepted if a misplaced comma or quote has corrupted only
   * this column.
   */
  public Column incidentalColumn(String heading) {
    int position = headings.indexOf(heading);
    return new Column(heading, position < 0 ? ABSENT : position);
  }

  /**
   * Returns the column with the given heading, for data that matters but that the file need not
   * have. If a misplaced comma or quote may have corrupted this column in a row, {@link
   * #requireWellFormedRow} rejects the row.
   */
  public Column optionalColumn(String heading) {
    malformedRows.markNeeded(headings.indexOf(heading));
    return incidentalColumn(heading);
  }

  /**
   * Returns the column with the given heading, which the file must have unless the file is
   * completely empty.
   *
   * @throws InputException if the file's header does not contain {@code heading}
   */
  public Column requiredColumn(String heading) throws InputException {
    if (!headings.isEmpty() && !headings.contains(heading)) {
      String header = quoted(String.join(",", headings));
      String hint = headings.size() == 1 ? " A feed's cells must be separated by commas." : "";
      throw error("the header has no " + heading + ". It reads " + header + "." + hint);
    }
    return optionalColumn(heading);
  }

  /** Advances to the next row that is not blank. Returns false at the end of the file. */
  public boolean nextRow() throws IOException, InputException {
    if (!skipBlankRows()) {
      return false;
    }
    rowError = malformedRows.checkRow();
    return true;
  }

  /**
   * Throws an exception if an unquoted comma or a stray quote may have pushed values of the current
   * row into the wrong columns. Only the columns obtained from {@link #requiredColumn} or {@link
   * #optionalColumn} are considered.
   */
  public void requireWellFormedRow() throws InputException {
    if (rowError.isPresent()) {
      throw error(rowError.get());
    }
  }

  /**
   * Returns whether the current row's cell in {@code column} may have been pushed to the right by
   * an unquoted comma. That is so if the row has more cells than the header, and a free-text column
   * such as a name comes before {@code column}.
   */
  public boolean mayBeShifted(Column column) {
    return column.isPresent() && malformedRows.shiftOf(column.position()) > 0;
  }

  /**
   * Returns the value that was probably meant for {@code column}, in a row with more cells than the
   * header. For example, an unquoted comma in a stop's name adds one cell, so the stop's latitude
   * is taken from one cell further right.
   */
  public String shiftedText(Column column) {
    return row.text(column.position() + malformedRows.shiftOf(column.position()));
  }

  public InputException shiftedRowError() {
    return error(MalformedRowDetector.SHIFTED_CELLS);
  }

  /**
   * Returns the text of each row in which a misplaced quote seems to have swallowed the following
   * lines. The map covers the rows read so far, and is keyed by the line on which each row starts.
   */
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

  /**
   * Returns notes for the user about minor problems in the rows read so far, such as extra cells or
   * characters that could not be decoded.
   */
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

  /**
   * Returns whether the current row has the same bytes in {@code column} as the row on which this
   * method was last called. This lets a caller detect a repeated id without creating a string.
   */
  public boolean repeatsPreviousRow(Column column) {
    return row.repeatsPreviousCell(column.position());
  }

  /** Returns the current row's cell in {@code column} as a whole number of 0 or more. */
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

  /**
   * Returns the cell's text without a trailing ".0", because some programs write the whole number 7
   * as 7.0.
   */
  private String textWithoutZeroFraction(Column column) {
    String text = text(column);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  /**
   * Parses the current row's cell in {@code column} as a date. Accepts the forms 20250428 and
   * 2025-04-28.
   */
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

  /**
   * Parses the current row's cell in {@code column} as a time, and returns the seconds after
   * midnight. Accepts the GTFS form, such as 25:43:00, and other forms such as 6:05 PM.
   */
  public int time(Column column) throws InputException {
    int seconds = standardTime(column);
    return seconds >= 0 ? seconds : time(text(column), kind, line());
  }

  /**
   * Returns the current row's cell in {@code column} as a time in seconds if it has the standard
   * GTFS form, such as 25:43:00, and otherwise returns -1.
   */
  public int standardTime(Column column) {
    return row.parseTime(column.position());
  }

  /**
   * Parses a time such as 25:43:00 or 6:05 PM, and returns the seconds after midnight.
   *
   * @param kind the file to name in an error message
   * @param line the line to name in an error message
   */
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
