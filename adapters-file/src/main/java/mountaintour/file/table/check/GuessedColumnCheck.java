package mountaintour.file.table.check;

import static java.util.stream.Collectors.joining;
import static mountaintour.file.table.header.Role.ARRIVAL;
import static mountaintour.file.table.header.Role.ARRIVAL_AM_PM;
import static mountaintour.file.table.header.Role.ARRIVAL_OFFSET;
import static mountaintour.file.table.header.Role.DEPARTURE_AM_PM;
import static mountaintour.file.table.header.Role.DEPARTURE_OFFSET;
import static mountaintour.file.table.header.Role.DURATION;

import java.util.stream.Stream;
import mountaintour.application.Note;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Heading;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.header.Term;

/**
 * Tells the user about each column whose meaning had to be guessed, because its heading is vague or
 * missing.
 */
final class GuessedColumnCheck {
  private GuessedColumnCheck() {}

  static void report(ColumnMapping mapping, Diagnostics diagnostics) {
    long line = mapping.headerLine();
    if (mapping.isInferredFromPosition(DEPARTURE_OFFSET)) {
      boolean sure =
          Stream.of(DEPARTURE_OFFSET, ARRIVAL_OFFSET)
              .map(mapping::columnOf)
              .allMatch(mapping::surelyHoldsOffsets);
      String format =
          "read as offsets from UTC: %s. If they are not offsets, add --columns departure-offset=none";
      String columns = describe(mapping, DEPARTURE_OFFSET, ARRIVAL_OFFSET);
      diagnostics.summarize(new Note(line, format.formatted(columns), /* isWarning= */ !sure));
    }
    if (mapping.isInferredFromPosition(DEPARTURE_AM_PM)) {
      String columns = describe(mapping, DEPARTURE_AM_PM, ARRIVAL_AM_PM);
      diagnostics.summarize(new Note(line, "read as AM or PM: " + columns));
    }
    if (mapping.hasVagueHeading(DURATION)
        && !mapping.has(ARRIVAL)
        && !isAboutRide(mapping.heading(DURATION))) {
      String message =
          "the column %s is read as the length of the ride. If that is right, add --columns duration=%s to confirm it. Otherwise, add a column 'arrival'."
              .formatted(mapping.describe(DURATION), mapping.columnOf(DURATION) + 1);
      diagnostics.summarize(Note.warning(line, message));
    }
  }

  private static boolean isAboutRide(Heading duration) {
    return duration.has(Term.TRAVEL, Term.TRIP, Term.LINE)
        || duration.key().matches(".*(approx|avg|average|typical|usual).*");
  }

  private static String describe(ColumnMapping mapping, Role... roles) {
    return Stream.of(roles)
        .filter(mapping::has)
        .map(role -> "the column " + mapping.describe(role))
        .collect(joining(" and "));
  }
}
