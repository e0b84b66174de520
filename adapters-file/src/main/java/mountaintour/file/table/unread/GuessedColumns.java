package mountaintour.file.table.unread;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mountaintour.application.Note;
import mountaintour.file.table.header.Header;
import mountaintour.file.table.header.Heading;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.header.Term;

/** Names the columns that are read though their headings do not plainly say what they are. */
final class GuessedColumns {
  private GuessedColumns() {}

  static List<Note> notes(Header header) {
    List<Note> notes = new ArrayList<>();
    long line = header.row().line();
    if (header.isUnnamed(Role.DEPARTURE_OFFSET)) {
      boolean sure =
          Stream.of(Role.DEPARTURE_OFFSET, Role.ARRIVAL_OFFSET)
              .allMatch(role -> header.surelyHoldsOffsets(header.position(role)));
      String message =
          "read as offsets from UTC: %s; if they are none, add --columns departure-offset=none"
              .formatted(describe(header, Role.DEPARTURE_OFFSET, Role.ARRIVAL_OFFSET));
      notes.add(new Note(line, message, /* isWarning= */ !sure));
    }
    if (header.isUnnamed(Role.DEPARTURE_AM_PM)) {
      notes.add(
          new Note(
              line,
              "read as AM or PM: " + describe(header, Role.DEPARTURE_AM_PM, Role.ARRIVAL_AM_PM)));
    }
    Heading duration = header.heading(Role.DURATION);
    boolean ofTheRide =
        duration.has(Term.TRAVEL, Term.TRIP, Term.LINE)
            || duration.key().matches(".*(approx|avg|average|typical|usual).*");
    if (header.isLoose(Role.DURATION) && !header.has(Role.ARRIVAL) && !ofTheRide) {
      notes.add(
          Note.warning(
              line,
              "%s is read as the length of the ride; if it is that, confirm it with --columns duration=%d, and if not, add a column 'arrival'"
                  .formatted(describe(header, Role.DURATION), header.position(Role.DURATION) + 1)));
    }
    return notes;
  }

  private static String describe(Header header, Role... roles) {
    return Stream.of(roles)
        .filter(header::has)
        .map(role -> "the column " + header.describe(header.position(role)))
        .collect(Collectors.joining(" and "));
  }
}
