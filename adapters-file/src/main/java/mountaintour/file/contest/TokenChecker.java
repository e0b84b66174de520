package mountaintour.file.contest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import mountaintour.application.port.out.AnswerChecker;
import mountaintour.file.text.Decoding;

/** Compares answers token by token, so encoding, spacing and line ends do not matter. */
final class TokenChecker implements AnswerChecker {
  private static final int SHOWN = 80;

  @Override
  public Optional<String> firstDifference(InputStream expected, InputStream actual)
      throws IOException {
    List<String> wanted = cases(expected);
    List<String> got = cases(actual);
    for (int i = 0; i < Math.max(wanted.size(), got.size()); i++) {
      if (i >= wanted.size() || i >= got.size() || !wanted.get(i).equals(got.get(i))) {
        return Optional.of(
            "case " + (i + 1) + " differs: expected " + show(wanted, i) + ", got " + show(got, i));
      }
    }
    return Optional.empty();
  }

  /** The tokens of each case, joined by single spaces. */
  private static List<String> cases(InputStream answers) throws IOException {
    String text = new String(Decoding.utf8(answers, Optional.empty()).readAllBytes(), UTF_8);
    String tokens = text.replaceAll("[\\s\\p{Z}\\x00\\x1a]+", " ").strip();
    return tokens.isEmpty() ? List.of() : List.of(tokens.split(" (?=Case #)", -1));
  }

  private static String show(List<String> cases, int index) {
    if (index >= cases.size()) {
      return "nothing";
    }
    String text = cases.get(index);
    return "'" + (text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text) + "'";
  }
}
