package mountaintour.file.csv;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mountaintour.application.InputException;
import mountaintour.application.ReadOptions;
import mountaintour.file.rows.CsvRowReader;
import mountaintour.file.rows.Row;
import mountaintour.file.rows.RowSource;
import mountaintour.file.table.advice.TablePreview;
import mountaintour.file.table.header.HeaderSearch;
import mountaintour.file.table.header.Table;

/** Finds the header and the separator in a text, and then gives the rows below the header. */
final class CsvTable implements RowSource {

  private static final char SPACE = ' ';
  private static final Pattern SEPARATOR_DECLARATION =
      Pattern.compile("(?i)\"?sep=([^\"\\p{Alnum}\r\n])\"?[^\\w\r\n]*[\r\n]");
  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");
  private static final Pattern TIME = Pattern.compile("\\s*(\\d{3,4}|.*\\d:\\d\\d.*)\\s*");
  private static final int MIN_CELLS_PER_TOUR = 4;

  private final CsvRowReader rows;
  private final char separator;
  private final Row headerRow;

  private CsvTable(CsvRowReader rows, char separator, Row headerRow) {
    this.rows = rows;
    this.separator = separator;
    this.headerRow = headerRow;
  }

  static Table read(Reader text, HeaderSearch search) throws IOException, InputException {
    return find(readHead(text), text, search).orElseThrow(search::noHeaderFailure);
  }

  /** The first lines of a head, for trying options on. */
  static TablePreview sample(String head) {
    int end =
        LINE_END
            .matcher(head)
            .results()
            .limit(TablePreview.MAX_LINES)
            .mapToInt(MatchResult::end)
            .filter(position -> position <= TablePreview.MAX_CHARACTERS)
            .max()
            .orElse(0);
    boolean fitsWhole =
        head.length() <= TablePreview.MAX_CHARACTERS
            && head.lines().count() <= TablePreview.MAX_LINES;
    String lines = fitsWhole ? head : head.substring(0, end);
    return search -> find(lines, Reader.nullReader(), search);
  }

  /**
   * Tries each separator in turn. Spaces come last, as any sentence has them.
   *
   * @param text what follows the {@link #readHead}
   */
  static Optional<Table> find(String head, Reader text, HeaderSearch search)
      throws IOException, InputException {
    int[] lineStarts =
        IntStream.concat(
                IntStream.of(0),
                LINE_END
                    .matcher(head)
                    .results()
                    .limit(HeaderSearch.MAX_TITLE_ROWS)
                    .mapToInt(end -> end.end()))
            .toArray();
    Matcher declared = SEPARATOR_DECLARATION.matcher(head);
    boolean isDeclared = declared.lookingAt();
    List<InputException> limitErrors = new ArrayList<>();
    SeparatorRanking separators =
        new SeparatorRanking(
            head.substring(
                0,
                lineStarts.length > HeaderSearch.MAX_TITLE_ROWS
                    ? lineStarts[lineStarts.length - 1]
                    : head.length()));
    for (char separator :
        (isDeclared ? declared.group(1) : separators.bestFirst() + SPACE).toCharArray()) {
      List<Row> lines = parseEachLine(head, lineStarts, isDeclared ? 1 : 0, separator, limitErrors);
      List<UnaryOperator<Row>> splits =
          separator == SPACE
              ? List.of(CsvTable::splitAtWideGaps, CsvTable::splitAtSpaces)
              : List.of(row -> row);
      for (UnaryOperator<Row> split : splits) {
        List<Row> candidates = lines.stream().map(split).toList();
        // A sentence that has "from" and "to" in it has not come close to being a header.
        OptionalInt found =
            search.findHeaderIndex(
                candidates, /* remember= */ isDeclared || separators.isPlausible(separator));
        if (found.isPresent()) {
          Row headerRow = candidates.get(found.getAsInt());
          CsvRowReader rows =
              new CsvRowReader(
                  readerFrom(head, lineStarts[(int) headerRow.line() - 1], text),
                  separator,
                  headerRow.line());
          rows.next();
          return Optional.of(
              search.open(candidates, found.getAsInt(), new CsvTable(rows, separator, headerRow)));
        }
      }
    }
    if (!limitErrors.isEmpty()) {
      throw limitErrors.get(0);
    }
    return Optional.empty();
  }

  /**
   * Whether the lines have a timetable's header, or, if that will do, enough of one to show that it
   * was meant.
   */
  static boolean hasHeader(String lines, boolean acceptPartial) throws IOException {
    try {
      HeaderSearch search = HeaderSearch.forTimetable(ReadOptions.DEFAULT);
      return find(lines, Reader.nullReader(), search).isPresent()
          || (acceptPartial && search.foundPartialHeader());
    } catch (InputException e) {
      return false;
    }
  }

  /** The row that would begin on each of the first lines, since a title may hold a stray quote. */
  private static List<Row> parseEachLine(
      String head,
      int[] lineStarts,
      int firstLine,
      char separator,
      List<InputException> limitErrors)
      throws IOException {
    List<Row> rows = new ArrayList<>();
    for (int line = firstLine; line < lineStarts.length; line++) {
      long number = line + 1L;
      try {
        new CsvRowReader(readerFrom(head, lineStarts[line], Reader.nullReader()), separator, number)
            .next()
            .filter(row -> row.line() == number)
            .ifPresent(rows::add);
      } catch (InputException e) {
        Optional.of(e).filter(CsvRowReader::isLimitExceeded).ifPresent(limitErrors::add);
        int end = line + 1 < lineStarts.length ? lineStarts[line + 1] : head.length();
        rows.add(Row.of(number, List.of(head.substring(lineStarts[line], end))));
      }
    }
    return rows;
  }

  @Override
  public Optional<Row> next() throws IOException, InputException {
    Optional<Row> row = rows.next();
    if (row.isEmpty()) {
      return row;
    }
    if (rows.lastRowSpansLines()
        && row.get().cells().stream().anyMatch(this::containsSwallowedRow)) {
      throw new InputException(
          row.get().line(),
          "a quote here swallows the rows after it; a quote within a cell is written twice (\"\"), in a quoted cell");
    }
    if (separator != SPACE) {
      return row;
    }
    Row words = splitAtSpaces(row.get());
    return Optional.of(
        words.width() == headerRow.width()
                || splitAtWideGaps(row.get()).width() != headerRow.width()
            ? words
            : splitAtWideGaps(row.get()));
  }

  /** A quoted cell may span lines, but not lines that have the cells and the time of a tour. */
  private boolean containsSwallowedRow(String cell) {
    String[] pieces = cell.split("[\r\n" + Pattern.quote("" + separator) + "]", -1);
    return pieces.length >= Math.min(headerRow.width(), MIN_CELLS_PER_TOUR)
        && Arrays.stream(pieces)
            .anyMatch(piece -> piece.length() < 40 && TIME.matcher(piece).matches());
  }

  /** The cells of a row that any run of spaces separates. */
  private static Row splitAtSpaces(Row spaced) {
    return new Row(spaced.line(), spaced.cells().stream().filter(cell -> !cell.isEmpty()).toList());
  }

  /** The cells of a row that two spaces or more separate, as in aligned columns. */
  private static Row splitAtWideGaps(Row spaced) {
    return splitAtSpaces(
        Row.of(spaced.line(), List.of(String.join(" ", spaced.cells()).split(" {2,}", -1))));
  }

  /** Enough of the text for the longest row, and all of any usual file's top. */
  static String readHead(Reader text) throws IOException {
    StringBuilder head = new StringBuilder();
    char[] block = new char[1 << 14];
    while (head.length() <= CsvRowReader.MAX_ROW_LENGTH + CsvRowReader.MAX_COLUMNS) {
      int count = text.read(block);
      if (count < 0) {
        break;
      }
      head.append(block, 0, count);
    }
    return head.toString();
  }

  /** The head from a position on, and then the rest. */
  private static Reader readerFrom(String head, int start, Reader rest) throws IOException {
    Reader first = new StringReader(head);
    first.skip(start);
    return new Reader() {
      @Override
      public int read(char[] target, int offset, int length) throws IOException {
        int count = first.read(target, offset, length);
        return count < 0 ? rest.read(target, offset, length) : count;
      }

      @Override
      public void close() {}
    };
  }
}
