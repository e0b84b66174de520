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

  private final FileKind kind;
  private final CsvScanner row;
  private final List<String> headings = new ArrayList<>();
  private final RowShapes shapes;
  private Optional<String> breakage = Optional.empty(); // of the row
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
      if (row.strayQuoteColumn() >= 0) {
        throw refusal(RowShapes.STRAY_QUOTE);
      }
      for (int column = 0; column < row.cellCount(); column++) {
        headings.add(row.text(column).toLowerCase(Locale.ROOT));
      }
    }
    shapes = new RowShapes(row, headings);
  }

  /** How many the header has. */
  public int columns() {
    return headings.size();
  }

  /** A column that is only shown, so that no row is broken for its sake. */
  public Field incidental(String field) {
    int position = headings.indexOf(field);
    return new Field(field, position < 0 ? ABSENT : position);
  }

  public Field optional(String field) {
    shapes.need(headings.indexOf(field));
    return incidental(field);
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
    if (!skipBlankRows()) {
      return false;
    }
    breakage = shapes.check();
    return true;
  }

  /** See {@link RowShapes}. */
  public void requireUnbroken() throws InputException {
    if (breakage.isPresent()) {
      throw refusal(breakage.get());
    }
  }

  /** Whether the row has more cells than the header, and a text before the field may be why. */
  public boolean mayBeShifted(Field field) {
    return field.isPresent() && shapes.shiftOf(field.position()) > 0;
  }

  /** What the field holds if it is shifted. */
  public String shiftedText(Field field) {
    return row.text(field.position() + shapes.shiftOf(field.position()));
  }

  public InputException shifted() {
    return refusal(RowShapes.SHIFTED);
  }

  public List<RowShapes.Run> runs() {
    return shapes.runs();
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
      throw refusal(String.valueOf(e.getMessage()));
    }
  }

  /** What was odd in the rows so far. */
  public List<Note> notes() {
    List<Note> notes = new ArrayList<>(shapes.notes(kind));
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

  public boolean areAlike(Field one, Field other) {
    return row.cellsEqual(one.position(), other.position());
  }

  /** See {@link CsvScanner#repeatsPreviousCell}. */
  public boolean repeats(Field field) {
    return row.repeatsPreviousCell(field.position());
  }

  public long number(Field field) throws InputException {
    long number = row.parseDigits(field.position());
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
    return row.parseTime(field.position());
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
