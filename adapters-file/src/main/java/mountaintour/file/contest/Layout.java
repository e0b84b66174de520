package mountaintour.file.contest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Problem;

/** Tells from its first lines how a file is laid out. */
final class Layout {
  private static final int MAX_TITLE_LINES = 20;
  // The two counts and the four tours of the smallest contest case.
  private static final int SAMPLE_LINES = 6;
  private static final int SAMPLE_WORDS = 40;

  private Layout() {}

  /**
   * Skips title lines, tells {@code words} what commas mean, and leaves it at the first number.
   *
   * @return whether each count and each tour has a line of its own, so that a missing or extra
   *     number can be caught where it is; otherwise line ends are just blanks
   */
  static boolean detect(Words words) throws IOException, InputException {
    Optional<Problem> title = skipTitle(words);
    Word word = new Word();
    int[] counts = new int[SAMPLE_LINES];
    int commas = 0;
    int seen = 0;
    words.mark();
    for (int line = 0; line < SAMPLE_LINES && seen < SAMPLE_WORDS && words.next(word); line++) {
      counts[line] = 1;
      while (++seen < SAMPLE_WORDS && words.nextOnLine(word)) {
        counts[line]++;
        commas += words.afterComma() ? 1 : -1;
      }
    }
    words.reset();
    words.commasSeparate(commas > 0);
    return isByLine(counts, title);
  }

  /** Judges by the number of words on each of the first lines. */
  private static boolean isByLine(int[] counts, Optional<Problem> title) throws InputException {
    int tourLines = 0;
    for (int line = 2; line < SAMPLE_LINES; line++) {
      tourLines += counts[line] == 3 ? 1 : 0;
    }
    if (title.isPresent() && counts[0] == 1 && counts[1] == 3 && tourLines >= 2) {
      // One count is missing, so what passed for a title stands in its place.
      throw new InputException(List.of(title.get()));
    }
    boolean nearlyATour = counts[0] == 1 && counts[1] == 1 && Math.abs(counts[2] - 3) <= 1;
    return nearlyATour || ((counts[0] == 1 || counts[1] == 1) && tourLines >= 2);
  }

  /** Gives what would be wrong with the last title line, were it meant as the number of cases. */
  private static Optional<Problem> skipTitle(Words words) throws IOException, InputException {
    Word word = new Word();
    List<Problem> titles = new ArrayList<>();
    while (titles.size() < MAX_TITLE_LINES) {
      words.mark();
      if (!words.next(word)) {
        break;
      }
      // A title may begin with a number, as "2017 Round 3" does.
      boolean data = word.looksNumeric() && !(words.nextOnLine(word) && word.looksLikeProse());
      words.reset();
      if (data) {
        return titles.isEmpty() ? Optional.empty() : Optional.of(titles.get(titles.size() - 1));
      }
      String refusal = word.refusal("the number of cases", 1, Integer.MAX_VALUE);
      titles.add(new Problem(word.line(), refusal));
      while (words.nextOnLine(word)) {
        if (word.isBinary()) {
          throw new InputException(word.line(), Word.BINARY);
        }
      }
    }
    if (titles.isEmpty()) {
      throw new InputException(1, "the input is empty; expected the number of cases");
    }
    throw new InputException(
        titles.get(0).line(),
        titles.get(0).message()
            + " (or, for a timetable, a header with from, to, departure and arrival)");
  }
}
