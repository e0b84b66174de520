package mountaintour.file.gtfs.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.file.rows.CsvScanner;
import mountaintour.file.text.Decoding;
import mountaintour.file.text.TimeText;

/** One file of a feed, read a row at a time. Its failures name the file, the line and the field. */
public final class FeedFile {
  private static final int ABSENT = Integer.MAX_VALUE;
  // How the headings end of the columns whose text may well hold a comma.
  private static final List<String> FREE_TEXT = List.of("_name", "_desc", "_headsign", "_url");

  private final FileKind kind;
  private final CsvScanner row;
  private final List<String> headings = new ArrayList<>();
  private final int firstFreeText;
  private int lastRead = -1;

  private int fewestCells = Integer.MAX_VALUE;
  private int mostCells;
  private long widestLine;
  private long firstOverflowingLine;
  private Optional<Note> firstGarbled = Optional.empty();

  /** A column of the file. One that the file has not is empty in every row. */
  public record Field(String name, int position) {
    public boolean isPresent() {
      return position != ABSENT;
    }
  }

  public FeedFile(FileKind kind, InputStream content, Optional<Charset> encoding)
      throws IOException, InputException {
    this.kind = kind;
    row = new CsvScanner(Decoding.utf8(content, encoding));
    if (skipBlankRows()) {
      for (int column = 0; column < row.cells(); column++) {
        headings.add(row.text(column).toLowerCase(Locale.ROOT));
      }
    }
    firstFreeText = firstFreeText(headings);
  }

  private static int firstFreeText(List<String> headings) {
    for (int column = 0; column < headings.size(); column++) {
      for (String ending : FREE_TEXT) {
        if (headings.get(column).endsWith(ending)) {
          return column;
        }
      }
    }
    return ABSENT;
  }

  public Field optional(String field) {
    int position = headings.indexOf(field);
    lastRead = Math.max(lastRead, position);
    return new Field(field, position < 0 ? ABSENT : position);
  }

  /** An empty file has no rows, so it lacks nothing. */
  public Field required(String field) throws InputException {
    if (!headings.isEmpty() && !headings.contains(field)) {
      throw refusal(
          "the header has no "
              + field
              + "; it is "
              + Printable.quoted(String.join(",", headings))
              + (headings.size() == 1 ? ", and a feed's cells must be separated by commas" : ""));
    }
    return optional(field);
  }

  /** Moves to the next row that is not blank, and tells whether there is one. */
  public boolean next() throws IOException, InputException {
    if (!nextEvenIfShifted()) {
      return false;
    }
    if (isShifted()) {
      throw shifted(kind, line());
    }
    return true;
  }

  /** As {@link #next}, for a file in which a row may be faulty as long as it is not used. */
  public boolean nextEvenIfShifted() throws IOException, InputException {
    if (!skipBlankRows()) {
      return false;
    }
    fewestCells = Math.min(fewestCells, row.cells());
    if (row.cells() > mostCells) {
      mostCells = row.cells();
      widestLine = line();
    }
    if (firstOverflowingLine == 0 && overflows()) {
      firstOverflowingLine = line();
    }
    return true;
  }

  /**
   * Whether the row overflows the header, and no column after those that are read can be to blame.
   */
  public boolean isShifted() {
    return overflows()
        && (firstFreeText < lastRead
            || (lastRead == headings.size() - 1 && firstFreeText != lastRead));
  }

  /** What the field would hold if a comma in a text before it made the row's extra cells. */
  public Optional<String> textIfShifted(Field field) {
    int extra = row.cells() - headings.size();
    return extra > 0 && field.isPresent() && firstFreeText < field.position()
        ? Optional.of(row.text(field.position() + extra))
        : Optional.empty();
  }

  public static InputException shifted(FileKind kind, long line) {
    return kind.refusal(
        line, "the row has more cells than the header; put quotes round a cell that has a comma");
  }

  private boolean overflows() {
    return !isBlankFrom(headings.size());
  }

  private boolean isBlankFrom(int first) {
    for (int column = first; column < row.cells(); column++) {
      if (!row.isEmpty(column)) {
        return false;
      }
    }
    return true;
  }

  private boolean skipBlankRows() throws IOException, InputException {
    try {
      while (row.next()) {
        if (!isBlankFrom(0)) {
          return true;
        }
      }
      return false;
    } catch (InputException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
  }

  /** What was odd in the rows so far. */
  public List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    // Empty cells at the end of every row are padding. At the end of some, they may be a shift.
    boolean uneven = mostCells > Math.max(fewestCells, headings.size()) && firstFreeText < lastRead;
    if (firstOverflowingLine > 0 || uneven) {
      notes.add(
          kind.note(
              firstOverflowingLine > 0 ? firstOverflowingLine : widestLine,
              "the row has more cells than the header, and the last are not read; a cell that has a comma needs quotes"));
    }
    firstGarbled.ifPresent(notes::add);
    return notes;
  }

  public long line() {
    return row.line();
  }

  public String text(Field field) {
    String text = row.text(field.position());
    if (text.indexOf('\ufffd') >= 0 && firstGarbled.isEmpty()) {
      firstGarbled =
          Optional.of(
              kind.note(
                  line(),
                  Printable.quoted(text)
                      + " has letters that cannot be read; name the feed's code page, as in --encoding windows-1252"));
    }
    return text;
  }

  public boolean isEmpty(Field field) {
    return row.isEmpty(field.position());
  }

  /** See {@link CsvScanner#repeats}. */
  public boolean repeats(Field field) {
    return row.repeats(field.position());
  }

  public long number(Field field) throws InputException {
    long number = row.digits(field.position());
    return number >= 0 ? number : unusualNumber(field);
  }

  private long unusualNumber(Field field) throws InputException {
    try {
      long number = Long.parseLong(wholePart(field));
      if (number >= 0) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw notA("whole number", field);
    }
    throw notA("number of 0 or more", field);
  }

  /** A program that holds whole numbers as decimals writes 7.0. */
  private String wholePart(Field field) {
    String text = text(field);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  public LocalDate date(Field field) throws InputException {
    try {
      int digits = Integer.parseInt(wholePart(field).replace("-", ""));
      if (digits < 10_000_000 || digits > 99_999_999) {
        throw notA("date such as 20250428", field);
      }
      return LocalDate.of(digits / 10_000, digits / 100 % 100, digits % 100);
    } catch (NumberFormatException | DateTimeException e) {
      throw notA("date such as 20250428", field);
    }
  }

  /** The seconds since the service day began. */
  public int time(Field field) throws InputException {
    int seconds = usualTime(field);
    return seconds >= 0 ? seconds : time(text(field), kind, line());
  }

  /** The time if it is written as GTFS asks, and otherwise -1. */
  public int usualTime(Field field) {
    return row.clock(field.position());
  }

  public static int time(String text, FileKind kind, long line) throws InputException {
    try {
      return Math.toIntExact(TimeText.clock(text).toSeconds());
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw kind.refusal(line, Printable.quoted(text) + " is not a time such as 25:43:00");
    }
  }

  public InputException notA(String what, Field field) {
    return refusal(
        field.name() + " is " + Printable.quoted(text(field)) + ", which is not a " + what);
  }

  public InputException refusal(String message) {
    return kind.refusal(line(), message);
  }
}
