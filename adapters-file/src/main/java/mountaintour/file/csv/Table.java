package mountaintour.file.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mountaintour.application.InputException;

/** Finds the header row and the separator below any titles, and reads the rows after it. */
final class Table {
  private static final int MAX_TITLE_LINES = 100;
  private static final String SEPARATORS = ",;\t|";

  private final Row header;
  private final Iterator<CsvRecord> records;
  private long nextLine;

  private Table(Row header, Iterator<CsvRecord> records) {
    this.header = header;
    this.records = records;
    nextLine = header.line() + 1;
  }

  /**
   * The header is the first line that names three known columns. Failing that it is the first that
   * names two, so that the user hears which are missing.
   */
  static Optional<Table> find(BufferedReader text) throws IOException {
    Optional<Table> partial = Optional.empty();
    String separators = SEPARATORS;
    int lonelyNumbers = 0;
    // Two lines that hold just a number begin contest input, which may have no more to read yet.
    for (int number = 1; number <= MAX_TITLE_LINES && lonelyNumbers < 2; number++) {
      String line = text.readLine();
      if (line == null) {
        break;
      }
      if (!hasLetter(line)) {
        lonelyNumbers += line.isBlank() || !Character.isDigit(line.strip().charAt(0)) ? 0 : 1;
        continue;
      }
      Matcher declared = Pattern.compile("(?i)\"?sep=([^\"\\p{Alnum}])\"?\\W*").matcher(line);
      separators = declared.matches() ? declared.group(1) : separators;
      for (int i = 0; i < separators.length(); i++) {
        char separator = separators.charAt(i);
        Row row = split(number, line, separator);
        long known = row.cells().stream().flatMap(cell -> Column.named(cell).stream()).count();
        if (known >= 3) {
          return Optional.of(new Table(row, parse(text, separator)));
        }
        if (known == 2 && partial.isEmpty()) {
          partial = Optional.of(new Table(row, Collections.emptyIterator()));
        }
      }
    }
    return partial;
  }

  Row header() {
    return header;
  }

  /** The next row that is not empty, a repeat of the header or the end of a code fence. */
  Optional<Row> next() throws IOException, InputException {
    try {
      while (records.hasNext()) {
        CsvRecord record = records.next();
        Row row = Row.of(header.line() + record.getStartingLineNumber(), record.getFields());
        nextLine = row.line() + 1;
        boolean fence = row.width() == 1 && row.cell(0).equals("```");
        if (row.width() > 0 && !fence && !row.cells().equals(header.cells())) {
          return Optional.of(row);
        }
      }
      return Optional.empty();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CsvParseException e) {
      Matcher at = Pattern.compile("at line (\\d+)").matcher(String.valueOf(e.getMessage()));
      throw new InputException(
          at.find() ? header.line() + Long.parseLong(at.group(1)) : nextLine,
          "a quoted cell is not closed properly; a quote within one is written twice (\"\")");
    }
  }

  private static boolean hasLetter(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (Character.isLetter(line.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private static Row split(int number, String line, char separator) {
    try {
      Iterator<CsvRecord> records = parse(new StringReader(line), separator);
      return Row.of(number, records.hasNext() ? records.next().getFields() : List.of());
    } catch (CsvParseException e) {
      return Row.of(number, List.of()); // a title may hold a stray quote
    }
  }

  private static Iterator<CsvRecord> parse(Reader text, char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .trimWhitespacesAroundQuotes(true)
        .allowUnclosedQuote(false)
        .ofCsvRecord(text)
        .iterator();
  }
}
