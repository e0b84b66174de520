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
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mountaintour.application.InputException;

/** Finds the header row and the separator below any titles, and reads the rows after it. */
final class Table {
  private static final int MAX_TITLE_LINES = 100;
  private static final int MAX_LINES_IN_A_ROW = 9;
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
   * The header is the first row that names three known columns, a camp or departure among them.
   * Failing that it is the first that names two, so that the user hears which are missing.
   */
  static Optional<Table> find(BufferedReader text) throws IOException {
    Optional<Table> partial = Optional.empty();
    String separators = SEPARATORS;
    int lonelyNumbers = 0;
    for (int number = 1; number <= MAX_TITLE_LINES; number++) {
      String line = text.readLine();
      if (line == null) {
        break;
      }
      if (!hasLetter(line)) {
        // Two such lines begin contest input, which may have no more to read yet.
        if (isOneNumber(line) && ++lonelyNumbers == 2) {
          return Optional.empty();
        }
        continue;
      }
      for (int more = 0; more < MAX_LINES_IN_A_ROW && endsInQuotedCell(line); more++, number++) {
        line += " " + Objects.requireNonNullElse(text.readLine(), "\"");
      }
      Matcher declared = Pattern.compile("(?i)\"?sep=([^\"\\p{Alnum}])\"?\\W*").matcher(line);
      separators = declared.matches() ? declared.group(1) : separators;
      for (int i = 0; i < separators.length(); i++) {
        Row row = split(number, line, separators.charAt(i));
        int known = knownColumns(row);
        if (known >= 3) {
          return Optional.of(new Table(row, parse(text, separators.charAt(i))));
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

  private static int knownColumns(Row row) {
    List<Column> known =
        row.cells().stream().flatMap(cell -> Column.looselyNamed(cell).stream()).toList();
    return Collections.disjoint(known, List.of(Column.FROM, Column.TO, Column.DEPARTURE))
        ? Math.min(known.size(), 2)
        : known.size();
  }

  private static boolean endsInQuotedCell(String line) {
    int last = line.lastIndexOf('"');
    return line.chars().filter(c -> c == '"').count() % 2 == 1
        && (last == 0 || SEPARATORS.indexOf(line.charAt(last - 1)) >= 0);
  }

  private static boolean isOneNumber(String line) {
    int numbers = 0;
    for (int i = 0; i < line.length(); i++) {
      boolean starts =
          Character.isDigit(line.charAt(i)) && (i == 0 || !Character.isDigit(line.charAt(i - 1)));
      numbers += starts ? 1 : 0;
    }
    return numbers == 1;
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
