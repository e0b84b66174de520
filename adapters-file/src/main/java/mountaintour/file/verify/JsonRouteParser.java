package mountaintour.file.verify;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.Reader;
import mountaintour.application.InputException;
import mountaintour.application.port.out.RouteReader.Claim;

/**
 * Parses a route written as a JSON object on one line, such as <code>
 * {"case": 1, "route": [{"tour": 2}, {"tour": 1}]}</code>. Any other fields are ignored.
 */
final class JsonRouteParser {
  private static final int MAX_VALUE_LENGTH = 50_000;
  private static final int MAX_DEPTH = 1000;
  private static final StreamReadConstraints LIMITS =
      StreamReadConstraints.builder()
          .maxStringLength(MAX_VALUE_LENGTH)
          .maxNameLength(MAX_VALUE_LENGTH)
          .maxNumberLength(MAX_VALUE_LENGTH)
          .maxNestingDepth(MAX_DEPTH)
          .build();
  private static final JsonFactory JSON =
      JsonFactory.builder().streamReadConstraints(LIMITS).build();

  private JsonRouteParser() {}

  static Claim parse(Reader line, ClaimBuilder claim) throws IOException, InputException {
    try (JsonParser json = JSON.createParser(line)) {
      readObject(json, claim);
      return claim.build();
    } catch (StreamConstraintsException e) {
      throw claim.error(
          "the JSON is too large. The limits are %d characters in a value and %d levels of nesting."
              .formatted(MAX_VALUE_LENGTH, MAX_DEPTH));
    } catch (JsonProcessingException e) {
      String where =
          e.getLocation() == null ? "" : " near character " + e.getLocation().getColumnNr();
      boolean isTruncated =
          e instanceof JsonEOFException || e.getOriginalMessage().contains("end-of-input");
      throw claim.error(
          "expected one JSON object on this line, but it "
              + (isTruncated ? "ends too soon" : "is not JSON" + where));
    }
  }

  private static void readObject(JsonParser json, ClaimBuilder claim)
      throws IOException, InputException {
    boolean hasRoute = false;
    json.nextToken();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String field = json.currentName();
      json.nextToken();
      if (field.equals("case")) {
        claim.setCase(json.getText());
      } else if (field.equals("route")
          && json.currentToken() == JsonToken.START_ARRAY
          && !hasRoute) {
        hasRoute = true;
        if (!readLegs(json, claim)) {
          return;
        }
      } else {
        json.skipChildren();
      }
    }
    if (!claim.hasCase() || !hasRoute || json.nextToken() != null) {
      throw claim.error("expected one object with \"case\" and a \"route\" array");
    }
  }

  /**
   * Reads the legs in the JSON array {@code route}, and adds their tour numbers to {@code claim}.
   *
   * @return true if the whole array was read; false if reading stopped early because the tours read
   *     so far already make the route invalid
   */
  private static boolean readLegs(JsonParser json, ClaimBuilder claim)
      throws IOException, InputException {
    for (int leg = 1; json.nextToken() != JsonToken.END_ARRAY; leg++) {
      String tour = null;
      boolean isObject = json.currentToken() == JsonToken.START_OBJECT;
      while (isObject && json.nextToken() == JsonToken.FIELD_NAME) {
        json.nextToken();
        tour = json.currentName().equals("tour") ? json.getText() : tour;
        json.skipChildren();
      }
      if (tour == null) {
        throw claim.error("leg " + leg + " is not an object with a \"tour\"");
      }
      claim.addTour(tour);
      if (claim.hasCase() && claim.isKnownInvalid()) {
        return false;
      }
    }
    return true;
  }
}
