package mountaintour.file.job.log;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import mountaintour.application.Answer;
import mountaintour.application.JobRecord;
import mountaintour.application.JobRecord.Status;
import mountaintour.application.Unit;
import mountaintour.application.wording.Phrases;

/**
 * One line of a batch's log, which records the outcome of one input file as a JSON object. Users
 * keep these logs, so lines written by every earlier release must stay readable.
 *
 * @param source the path of the input relative to the output folder. Later runs recognise the input
 *     by this path.
 * @param result the path of the result relative to the output folder
 * @param digest the SHA-256 digest of the result, or the empty string if the batch did not write a
 *     result
 */
public record LogEntry(JobRecord record, String source, String result, String digest) {
  private static final int VERSION = 1;
  // Every run adds a line for each file and reads all earlier lines, so lines must stay short.
  private static final int MAX_LOGGED_ANSWERS = 1000;
  private static final JsonFactory JSON = new JsonFactory();

  byte[] toJsonLine() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(line)) {
      json.writeStartObject();
      json.writeNumberField("version", VERSION);
      json.writeStringField("input", record.input());
      json.writeStringField("status", Phrases.label(record.status()));
      json.writeNumberField("cases", record.cases());
      json.writeNumberField("millis", record.time().toMillis());
      json.writeStringField("error", record.error());
      json.writeStringField("notes", record.notes());
      json.writeStringField("warnings", record.warnings());
      json.writeStringField("source", source);
      json.writeStringField("fingerprint", record.fingerprint());
      json.writeStringField("result", result);
      json.writeStringField("resultSha256", digest);
      json.writeArrayFieldStart("answers");
      for (Answer answer :
          record.cases() <= MAX_LOGGED_ANSWERS ? record.answers() : List.<Answer>of()) {
        writeAnswer(answer, json);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    line.write('\n');
    return line.toByteArray();
  }

  /**
   * Parses one line of the log. Returns empty if the line is truncated or is not a log entry.
   *
   * @throws IOException if the line was written in a later version of the log format
   */
  static Optional<LogEntry> parse(String line) throws IOException {
    List<Answer> answers = new ArrayList<>();
    try (JsonParser json = JSON.createParser(line)) {
      json.nextToken();
      UnaryOperator<String> field = readFields(json, answers);
      if (Integer.parseInt(field.apply("version")) > VERSION) {
        throw new IOException("the job log was written by a later release of mountain-tour");
      }
      JobRecord record =
          new JobRecord(
              field.apply("input"),
              Status.valueOf(field.apply("status").toUpperCase(Locale.ROOT).replace('-', '_')),
              Integer.parseInt(field.apply("cases")),
              Duration.ofMillis(Long.parseLong(field.apply("millis"))),
              field.apply("error"),
              field.apply("fingerprint"),
              field.apply("notes"),
              answers,
              field.apply("warnings"));
      return Optional.of(
          new LogEntry(
              record, field.apply("source"), field.apply("result"), field.apply("resultSha256")));
    } catch (JsonProcessingException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /**
   * Reads the fields of the JSON object at which {@code json} stands.
   *
   * @param answers receives the elements of the object's {@code "answers"} array, if there is one
   * @return a function that maps the name of any other field to its text, or to "" if the field is
   *     missing
   */
  private static UnaryOperator<String> readFields(JsonParser json, List<Answer> answers)
      throws IOException {
    Map<String, String> fields = new HashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      if (json.nextToken() == JsonToken.START_ARRAY && json.currentName().equals("answers")) {
        while (json.nextToken() == JsonToken.START_OBJECT) {
          answers.add(toAnswer(readFields(json, new ArrayList<>())));
        }
      } else {
        fields.put(json.currentName(), json.getText());
        json.skipChildren();
      }
    }
    return name -> fields.getOrDefault(name, "");
  }

  private static Answer toAnswer(UnaryOperator<String> field) {
    int number = Integer.parseInt(field.apply("case"));
    Unit unit = Unit.valueOf(field.apply("unit").toUpperCase(Locale.ROOT));
    long emptyRunning = Long.parseLong(field.apply("emptyRunning"));
    if (field.apply("total").isEmpty()) {
      long vehicles = Long.parseLong(field.apply("vehicles"));
      String text = field.apply("unshifted");
      OptionalLong unshifted =
          text.isEmpty() ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(text));
      return new Answer.OfFleet(
          number, unit, vehicles, emptyRunning, field.apply("dates"), unshifted);
    }
    long total = Long.parseLong(field.apply("total"));
    long lowerBound = Long.parseLong(field.apply("lowerBound"));
    return new Answer.OfRoute(number, unit, total, lowerBound, emptyRunning);
  }

  private static void writeAnswer(Answer answer, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeNumberField("case", answer.caseNumber());
    json.writeStringField("unit", answer.unit().label());
    if (answer instanceof Answer.OfRoute route) {
      json.writeNumberField("total", route.total());
      json.writeNumberField("lowerBound", route.lowerBound());
    } else if (answer instanceof Answer.OfFleet fleet) {
      json.writeNumberField("vehicles", fleet.vehicles());
      if (!fleet.dates().isEmpty()) {
        json.writeStringField("dates", fleet.dates());
      }
      if (fleet.unshifted().isPresent()) {
        json.writeNumberField("unshifted", fleet.unshifted().getAsLong());
      }
    }
    json.writeNumberField("emptyRunning", answer.emptyRunning());
    json.writeEndObject();
  }
}
