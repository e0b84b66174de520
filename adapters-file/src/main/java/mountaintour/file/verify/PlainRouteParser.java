package mountaintour.file.verify;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mountaintour.application.InputException;
import mountaintour.application.port.out.RouteReader.Claim;

/**
 * Parses a route written as a line of tour numbers, with an optional prefix such as {@code Case
 * #1:}.
 */
final class PlainRouteParser {
  private static final Pattern CASE_LABEL = Pattern.compile("(?i)case\\s*#?(\\d+)\\s*:");
  // This is longer than any valid case label or number.
  private static final int MAX_TOKEN_LENGTH = 100;

  private PlainRouteParser() {}

  /**
   * Parses a route written as one line of tour numbers, such as {@code Case #1: 2 4 1 3}. The
   * optional prefix {@code Case #1:} says that the route is for the first timetable of the input.
   *
   * @param claim the builder to which the tour numbers are added
   * @param position the number of the timetable to assume if the line has no prefix: 1 for the
   *     first route in the file, 2 for the second, and so on
   */
  static Claim parse(Reader line, ClaimBuilder claim, int position)
      throws IOException, InputException {
    Reader text = new BufferedReader(line);
    text.mark(MAX_TOKEN_LENGTH);
    StringBuilder start = new StringBuilder();
    for (int c = text.read(); c >= 0; c = start.length() < MAX_TOKEN_LENGTH ? text.read() : -1) {
      start.append((char) c);
    }
    text.reset();
    Matcher label = CASE_LABEL.matcher(start);
    boolean labelled = label.lookingAt();
    claim.setCase(labelled ? label.group(1) : Integer.toString(position));
    text.skip(labelled ? label.end() : 0);
    for (String token = readToken(text);
        !token.isEmpty() && !claim.isKnownInvalid();
        token = readToken(text)) {
      claim.addTour(token);
    }
    return claim.build();
  }

  private static String readToken(Reader text) throws IOException {
    StringBuilder token = new StringBuilder();
    for (int c = text.read(); c >= 0 && token.length() < MAX_TOKEN_LENGTH; c = text.read()) {
      if (!Character.isWhitespace(c) && !Character.isSpaceChar(c) && ",;[]".indexOf(c) < 0) {
        token.append((char) c);
      } else if (!token.isEmpty()) {
        break;
      }
    }
    return token.toString();
  }
}
