package example;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.NamedTours;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.out.TimetableReader;

/** Reads a daily timetable from a JSON array of tours, such as {@code tours.json}. */
final class JsonReader implements TimetableReader {
  @Override
  public Set<String> extensions() {
    return Set.of("json");
  }

  @Override
  public boolean recognises(InputStream start, ReadOptions options) throws IOException {
    return start.read() == '[';
  }

  @Override
  public void read(InputStream input, ReadOptions options, Listener listener)
      throws IOException, InputException {
    NamedTours tours = NamedTours.daily(options);
    JsonParser json =
        new JsonFactory().createParser(input).disable(JsonParser.Feature.AUTO_CLOSE_SOURCE);
    try {
      json.nextToken();
      while (json.nextToken() == JsonToken.START_OBJECT) {
        Map<String, String> tour = new HashMap<>(Map.of("name", "", "from", "", "to", ""));
        while (json.nextToken() == JsonToken.FIELD_NAME) {
          json.nextToken();
          tour.put(json.currentName(), json.getText());
          json.skipChildren();
        }
        tours.add(
            json.currentLocation().getLineNr(),
            tour.get("name"),
            tour.get("from"),
            tour.get("to"),
            Duration.between(
                LocalTime.MIDNIGHT, LocalTime.parse(tour.getOrDefault("departure", ""))),
            Duration.parse(tour.getOrDefault("duration", "")));
      }
      if (json.currentToken() != JsonToken.END_ARRAY || json.nextToken() != null) {
        throw new InputException(json.currentLocation().getLineNr(), "expected one array of tours");
      }
    } catch (JsonProcessingException | DateTimeParseException e) {
      throw new InputException(
          json.currentLocation().getLineNr(),
          "expected a tour with a departure like 06:30 and a duration like PT1H");
    }
    listener.found(tours);
  }
}
