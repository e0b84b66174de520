package mountaintour.file.csv;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.ReadOptions;
import mountaintour.file.rows.CsvRowReader;
import mountaintour.file.rows.Row;
import mountaintour.file.rows.RowLimits;
import mountaintour.file.rows.RowSource;
import mountaintour.file.table.advice.TablePreview;
import mountaintour.file.table.header.HeaderSearch;
import mountaintour.file.table.header.Table;

/**
 * The first characters of a delimited text, held in memory so that they can be searched repeatedly
 * for the separator and the header row.
 */
record CsvHead(String text) {
  private static final Pattern SEPARATOR_DECLARATION =
      Pattern.compile("(?i)\"?sep=([^\"\\p{Alnum}\r\n])\"?[^\\w\r\n]*[\r\n]");
  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

  /**
   * Reads the start of {@code input} into memory. The amount read is enough for the longest
   * permitted row, and so easily includes the header of any ordinary file.
   */
  static CsvHead read(Reader input) throws IOException {
    StringBuilder text = new StringBuilder();
    char[] block = new char[1 << 14];
    while (text.length() <= RowLimits.MAX_ROW_LENGTH + RowLimits.MAX_COLUMNS) {
      int count = input.read(block);
      if (count < 0) {
        break;
      }
      text.append(block, 0, count);
    }
    return new CsvHead(text.toString());
  }

  /**
   * Finds the header row and the separator, and returns the table that starts at the header.
   *
   * @param rest the remainder of the input, after the text that this object holds
   * @return the table, or an empty result if no header was found
   * @throws InputException if no header was found and a row exceeds a size limit
   */
  Optional<Table> findTable(Reader rest, HeaderSearch search) throws IOException, InputException {
    int[] lineStarts = findLineStarts(HeaderSearch.MAX_TITLE_ROWS);
    int searchEnd = endOfLine(lineStarts, HeaderSearch.MAX_TITLE_ROWS - 1);
    SeparatorRanking ranking = new SeparatorRanking(text.substring(0, searchEnd));
    Matcher declaration = SEPARATOR_DECLARATION.matcher(text);
    boolean isDeclared = declaration.lookingAt();
    // A space is tried last as the separator, because ordinary sentences contain spaces too.
    char[] separators =
        (isDeclared ? declaration.group(1) : ranking.bestFirst() + CsvTable.SPACE).toCharArray();
    List<InputException> limitErrors = new ArrayList<>();
    for (char separator : separators) {
      List<Row> lines = parseEachLine(lineStarts, isDeclared ? 1 : 0, separator, limitErrors);
      // Errors quote only plausible splits, not a sentence that happens to have "from" and "to".
      boolean isPlausible = isDeclared || ranking.isPlausible(separator);
      List<UnaryOperator<Row>> splits =
          separator == CsvTable.SPACE
              ? List.of(CsvTable::splitAtWideGaps, CsvTable::splitAtSpaces)
              : List.of(row -> row);
      for (UnaryOperator<Row> split : splits) {
        List<Row> candidates = lines.stream().map(split).toList();
        OptionalInt index = search.findHeaderIndex(candidates, isPlausible);
        if (index.isPresent()) {
          Row header = candidates.get(index.getAsInt());
          Reader fromHeader = readerFrom(lineStarts[(int) header.line() - 1], rest);
          CsvRowReader rows = new CsvRowReader(fromHeader, separator, header.line());
          rows.next(); // skips the header
          RowSource below = new CsvTable(rows, separator, header);
          return Optional.of(search.open(candidates, index.getAsInt(), below));
        }
      }
    }
    if (!limitErrors.isEmpty()) {
      throw limitErrors.get(0);
    }
    return Optional.empty();
  }

  /**
   * Returns whether this text contains the header row of a timetable.
   *
   * @param acceptPartial whether to accept a header that lacks some required columns, provided that
   *     it is still recognisable as a timetable's header
   */
  boolean hasHeader(boolean acceptPartial) throws IOException {
    try {
      HeaderSearch search = HeaderSearch.forTimetable(ReadOptions.DEFAULT);
      return findTable(Reader.nullReader(), search).isPresent()
          || (acceptPartial && search.foundPartialHeader());
    } catch (InputException e) {
      return false;
    }
  }

  /**
   * Returns the first lines of this text, for use in improving an error message. If the table
   * cannot be read, the program tries other command-line options on these lines. It can then
   * suggest the options that work.
   */
  TablePreview preview() {
    int[] lineStarts = findLineStarts(TablePreview.MAX_LINES);
    int end = endOfLine(lineStarts, TablePreview.MAX_LINES - 1);
    for (int line = lineStarts.length - 1; end > TablePreview.MAX_CHARACTERS; line--) {
      end = lineStarts[line];
    }
    CsvHead firstLines = new CsvHead(text.substring(0, end));
    return new Preview(firstLines, end == text.length());
  }

  private record Preview(CsvHead firstLines, boolean isComplete) implements TablePreview {
    @Override
    public Optional<Table> find(HeaderSearch search) throws IOException, InputException {
      return firstLines.findTable(Reader.nullReader(), search);
    }
  }

  /**
   * Returns the index in the text at which each line starts, beginning with 0 for the first line.
   * The search stops after {@code maxLineBreaks} line breaks.
   */
  private int[] findLineStarts(int maxLineBreaks) {
    Stream<MatchResult> lineBreaks = LINE_END.matcher(text).results().limit(maxLineBreaks);
    return IntStream.concat(IntStream.of(0), lineBreaks.mapToInt(MatchResult::end)).toArray();
  }

  private int endOfLine(int[] lineStarts, int line) {
    return line + 1 < lineStarts.length ? lineStarts[line + 1] : text.length();
  }

  /**
   * Parses the first lines into rows, any of which may be the header. Parsing starts afresh at each
   * line, so that an unclosed quote in a title cannot swallow the header below it. A line that
   * cannot be parsed becomes a row with a single cell.
   *
   * @param lineStarts the index in the text at which each line starts
   * @param firstLine the index of the first line to parse
   * @param limitErrors receives the errors for rows that exceed a size limit
   */
  private List<Row> parseEachLine(
      int[] lineStarts, int firstLine, char separator, List<InputException> limitErrors)
      throws IOException {
    List<Row> rows = new ArrayList<>();
    for (int line = firstLine; line < lineStarts.length; line++) {
      long number = line + 1L;
      try {
        new CsvRowReader(readerFrom(lineStarts[line], Reader.nullReader()), separator, number)
            .next()
            .filter(row -> row.line() == number)
            .ifPresent(rows::add);
      } catch (InputException e) {
        if (CsvRowReader.isLimitExceeded(e)) {
          limitErrors.add(e);
        }
        String wholeLine = text.substring(lineStarts[line], endOfLine(lineStarts, line));
        rows.add(Row.of(number, List.of(wholeLine)));
      }
    }
    return rows;
  }

  /**
   * Returns a reader that supplies this object's text from index {@code start} onwards, and then
   * the contents of {@code rest}.
   */
  private Reader readerFrom(int start, Reader rest) throws IOException {
    Reader first = new StringReader(text);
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
