package mountaintour.file.table.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mountaintour.application.Note;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Heading;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.header.Term;

/** Names the columns that are read though their headings do not plainly say what they are. */
final class GuessedColumnCheck {
  private GuessedColumnCheck() {}

  static List<Note> notes(ColumnMapping mapping) {
    List<Note> notes = new ArrayList<>();
    long line = mapping.headerRow().line();
    if (mapping.isInferred(Role.DEPARTURE_OFFSET)) {
      boolean sure =
          Stream.of(Role.DEPARTURE_OFFSET, Role.ARRIVAL_OFFSET)
              .allMatch(role -> mapping.surelyHoldsOffsets(mapping.columnOf(role)));
      String message =
          "read as offsets from UTC: %s; if they are none, add --columns departure-offset=none"
              .formatted(describe(mapping, Role.DEPARTURE_OFFSET, Role.ARRIVAL_OFFSET));
      notes.add(new Note(line, message, /* isWarning= */ !sure));
    }
    if (mapping.isInferred(Role.DEPARTURE_AM_PM)) {
      notes.add(
          new Note(
              line,
              "read as AM or PM: " + describe(mapping, Role.DEPARTURE_AM_PM, Role.ARRIVAL_AM_PM)));
    }
    Heading duration = mapping.heading(Role.DURATION);
    boolean ofTheRide =
        duration.has(Term.TRAVEL, Term.TRIP, Term.LINE)
            || duration.key().matches(".*(approx|avg|average|typical|usual).*");
    if (mapping.isLoose(Role.DURATION) && !mapping.has(Role.ARRIVAL) && !ofTheRide) {
      notes.add(
          Note.warning(
              line,
              "%s is read as the length of the ride; if it is that, confirm it with --columns duration=%d, and if not, add a column 'arrival'"
                  .formatted(
                      describe(mapping, Role.DURATION), mapping.columnOf(Role.DURATION) + 1)));
    }
    return notes;
  }

  private static String describe(ColumnMapping mapping, Role... roles) {
    return Stream.of(roles)
        .filter(mapping::has)
        .map(role -> "the column " + mapping.describe(mapping.columnOf(role)))
        .collect(Collectors.joining(" and "));
  }
}
