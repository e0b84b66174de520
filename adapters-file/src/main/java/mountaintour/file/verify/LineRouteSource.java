package mountaintour.file.verify;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import mountaintour.application.InputException;
import mountaintour.application.port.out.RouteReader;
import mountaintour.application.port.out.RouteReader.Claim;

/**
 * Reads the routes to verify, one from each line. A line is either a JSON object, or a list of tour
 * numbers with an optional prefix such as {@code Case #1:}.
 */
final class LineRouteSource implements RouteReader.Source {
  private static final Pattern MULTILINE_JSON_START = Pattern.compile("[\\[{][\r\n]|\\[ ?\\{");

  private final BufferedReader text;
  private long lineNumber;
  private int routeCount;
  private boolean isAbandoned;

  LineRouteSource(BufferedReader text) {
    this.text = text;
  }

  @Override
  public Optional<Claim> next() throws IOException, InputException {
    return next(caseNumber -> Integer.MAX_VALUE);
  }

  @Override
  public Optional<Claim> next(IntUnaryOperator tourCountOfCase) throws IOException, InputException {
    if (isAbandoned || !skipToRoute()) {
      return Optional.empty();
    }
    routeCount++;
    rejectMultilineJson();
    boolean isJson = peek() == '{';
    try (Reader rest = new SingleLineReader(text)) {
      ClaimBuilder claim = new ClaimBuilder(lineNumber, tourCountOfCase);
      return Optional.of(
          isJson
              ? JsonRouteParser.parse(rest, claim)
              : PlainRouteParser.parse(rest, claim, routeCount));
    }
  }

  /**
   * Throws if the input looks like a JSON array or indented JSON, rather than one route on each
   * line. The rest of the input is then skipped, so that the user gets one clear error instead of a
   * misleading error for every line.
   */
  private void rejectMultilineJson() throws IOException, InputException {
    char[] start = new char[3];
    text.mark(start.length);
    int length = text.read(start);
    text.reset();
    isAbandoned = MULTILINE_JSON_START.matcher(new String(start, 0, length)).lookingAt();
    if (isAbandoned) {
      throw new InputException(
          lineNumber, "expected JSON Lines. Put one object on each line, as jq -c does.");
    }
  }

  /**
   * Skips whitespace, blank lines and Markdown code fences up to the start of the next route.
   *
   * @return false if the input has ended
   */
  private boolean skipToRoute() throws IOException {
    lineNumber++;
    for (int c = peek(); c >= 0; c = peek()) {
      if (c == '\n' || c == '\r' || c == '`') {
        new SingleLineReader(text).close();
        lineNumber++;
      } else if (c <= ' ' || Character.isSpaceChar(c)) {
        text.skip(1);
      } else {
        return true;
      }
    }
    return false;
  }

  private int peek() throws IOException {
    text.mark(1);
    int c = text.read();
    text.reset();
    return c;
  }
}
