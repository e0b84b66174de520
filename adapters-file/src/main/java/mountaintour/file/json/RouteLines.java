package mountaintour.file.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mountaintour.application.InputException;
import mountaintour.application.port.out.RouteReader;
import mountaintour.application.port.out.RouteReader.Claim;

/** Reads a route from each line: a JSON object, or tour numbers with or without a case before. */
final class RouteLines implements RouteReader.Source {
  private static final Pattern CASE = Pattern.compile("(?i)case\\s*#?(\\d+)\\s*:");
  private static final Pattern NOT_LINES = Pattern.compile("[\\[{][\r\n]|\\[ ?\\{");
  private static final Pattern WORD = Pattern.compile("[^\\s\\p{Z},;\\[\\]\\x00\\x1a]+");

  private final JsonFactory factory = new JsonFactory();
  private final BufferedReader text;
  private long line;
  private int routes;
  private boolean abandoned;

  RouteLines(BufferedReader text) {
    this.text = text;
  }

  @Override
  public Optional<Claim> next() throws IOException, InputException {
    if (abandoned || !skipToRoute()) {
      return Optional.empty();
    }
    routes++;
    requireLines();
    boolean json = peek() == '{';
    try (Reader rest = new RestOfLine(text)) {
      return Optional.of(json ? readJson(rest) : readPlain(rest));
    }
  }

  /** An array or indented JSON would otherwise get a misleading message for every line. */
  private void requireLines() throws IOException, InputException {
    char[] start = new char[3];
    text.mark(start.length);
    int length = text.read(start);
    text.reset();
    abandoned = NOT_LINES.matcher(new String(start, 0, length)).lookingAt();
    if (abandoned) {
      throw new InputException(
          line, "expected JSON Lines, one object on each line, as jq -c writes");
    }
  }

  /** Moves to the first character of the next line that holds a route, if there is one. */
  private boolean skipToRoute() throws IOException {
    line++;
    for (int c = peek(); c >= 0; c = peek()) {
      if (c == '\n' || c == '\r' || c == '`') {
        new RestOfLine(text).close();
        line++;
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

  private Claim readPlain(Reader rest) throws IOException, InputException {
    StringWriter whole = new StringWriter();
    rest.transferTo(whole);
    Matcher prefix = CASE.matcher(whole.getBuffer());
    boolean numbered = prefix.lookingAt();
    Matcher word = WORD.matcher(whole.getBuffer());
    word.region(numbered ? prefix.end() : 0, whole.getBuffer().length());
    IntStream.Builder tours = IntStream.builder();
    while (word.find()) {
      tours.add(number("tour", word.group(), 0) - 1);
    }
    int caseNumber = numbered ? number("case", prefix.group(1), 1) : routes;
    return new Claim(caseNumber, line, tours.build().toArray());
  }

  private Claim readJson(Reader rest) throws IOException, InputException {
    try (JsonParser json = factory.createParser(rest)) {
      int caseNumber = 0;
      int[] tours = null;
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String field = json.currentName();
        json.nextToken();
        if (field.equals("case")) {
          caseNumber = number("case", json.getText(), 1);
        } else if (field.equals("route") && json.currentToken() == JsonToken.START_ARRAY) {
          tours = readLegs(json);
        } else {
          json.skipChildren();
        }
      }
      if (caseNumber == 0 || tours == null || json.nextToken() != null) {
        throw new InputException(line, "expected one object with \"case\" and a \"route\" array");
      }
      return new Claim(caseNumber, line, tours);
    } catch (JsonProcessingException e) {
      String reason = e.getOriginalMessage().replaceFirst("(?s) \\([^(]*\\[Source.*", "");
      throw new InputException(line, "expected one JSON object on this line: " + reason);
    }
  }

  private int[] readLegs(JsonParser json) throws IOException, InputException {
    IntStream.Builder tours = IntStream.builder();
    for (int leg = 1; json.nextToken() != JsonToken.END_ARRAY; leg++) {
      String tour = null;
      boolean object = json.currentToken() == JsonToken.START_OBJECT;
      while (object && json.nextToken() == JsonToken.FIELD_NAME) {
        json.nextToken();
        tour = json.currentName().equals("tour") ? json.getText() : tour;
        json.skipChildren();
      }
      if (tour == null) {
        throw new InputException(line, "leg " + leg + " is not an object with a \"tour\"");
      }
      tours.add(number("tour", tour, 0) - 1);
    }
    return tours.build().toArray();
  }

  private int number(String what, String written, int least) throws InputException {
    String word = written.endsWith(".0") ? written.substring(0, written.length() - 2) : written;
    boolean digits =
        !word.isEmpty() && word.length() <= 9 && word.chars().allMatch(c -> c >= '0' && c <= '9');
    if (!digits || Integer.parseInt(word) < least) {
      String shown = word.length() > 32 ? word.substring(0, 32) + "..." : word;
      throw new InputException(line, "'" + shown + "' is not a " + what + " number");
    }
    return Integer.parseInt(word);
  }
}
