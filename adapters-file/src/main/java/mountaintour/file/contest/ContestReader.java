package mountaintour.file.contest;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.file.text.Decoding;
import mountaintour.file.zip.ArchiveDetector;

/**
 * Reads the programming-contest file format. A file gives the number of timetables, and then for
 * each timetable the number of camps, followed by two tours for each camp.
 *
 * @param useFastPath whether to speed up parsing with {@link FastTourParser}. The results are the
 *     same either way, and tests pass false to check that.
 */
record ContestReader(boolean useFastPath) implements TimetableReader {
  private static final int MIN_NUMBER_COUNT = 8; // the numbers in one case of one camp

  @Override
  public Set<String> extensions() {
    return Set.of("in");
  }

  @Override
  public boolean isFallback() {
    return true;
  }

  /**
   * Returns whether the input looks like the programming-contest format. It does if it has at least
   * eight numbers, the minimum for a valid file. Only lines that hold nothing but numbers are
   * counted. A header row above a single column of numbers is taken for a table instead.
   */
  @Override
  public boolean resembles(InputStream start, ReadOptions options) throws IOException {
    BufferedReader text =
        Decoding.reader(ArchiveDetector.emptyIfArchive(start), options.encoding());
    Pattern onlyNumbers = Pattern.compile("[\\d\\h,;\"\\x00\\x1a]*");
    long numberCount = 0;
    boolean looksLikeTable = false;
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      if (onlyNumbers.matcher(line).matches()) {
        long countInLine = Pattern.compile("\\d+").matcher(line).results().count();
        numberCount += countInLine;
        looksLikeTable &= countInLine < 2;
      } else {
        looksLikeTable = looksLikeTable || (numberCount == 0 && countFilledCells(line) > 1);
      }
      if (numberCount >= MIN_NUMBER_COUNT && !looksLikeTable) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void read(InputStream input, ReadOptions options, Listener listener)
      throws IOException, InputException {
    InputStream bytes = options.strict() ? new StrictLayoutChecker(input, listener) : input;
    Tokenizer tokens = new Tokenizer(Decoding.utf8(bytes, options.encoding()));
    boolean lineOriented = LayoutDetector.detect(tokens) || options.strict();
    new CaseParser(tokens, lineOriented, useFastPath, options, listener).readAll();
  }

  private static long countFilledCells(String line) {
    return Stream.of(line.split("[,;\\t]", -1)).filter(cell -> !cell.isBlank()).count();
  }
}
