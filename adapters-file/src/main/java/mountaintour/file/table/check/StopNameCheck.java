package mountaintour.file.table.check;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import mountaintour.application.Printable;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Heading;
import mountaintour.file.table.header.Layout;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.header.Term;
import mountaintour.file.table.value.ValueKind;

/** Notices a table that was read as a grid, though what were taken for its stops are none. */
public final class StopNameCheck {
  private StopNameCheck() {}

  public static Optional<String> doubt(Collection<String> stops, ColumnMapping mapping) {
    boolean areDays = stops.stream().allMatch(ValueKind.UNAMBIGUOUS_DAYS::matches);
    Optional<String> time =
        stops.stream().filter(stop -> areDays || new Heading(stop).namesOnlyATime()).findFirst();
    if (time.isPresent()) {
      return Optional.of(
          Printable.quoted(time.get())
              + " is read as the name of a stop; if it is none, choose another --layout, or none");
    }
    // A heading such as Train or Stop in the corner shows which way round the grid is.
    boolean confirmed = mapping.has(Role.NAME) || mapping.has(Role.STOP);
    if (confirmed || !areNumberedAlike(stops)) {
      return Optional.empty();
    }
    Layout other =
        mapping.layout() == Layout.STOPS_ACROSS ? Layout.STOPS_DOWN : Layout.STOPS_ACROSS;
    return Optional.of(
        "the stops have names such as %s, which look like those of tours; if they are, use --layout %s"
            .formatted(Printable.quoted(stops.iterator().next()), other.label()));
  }

  /**
   * Without their digits, Run 1 and Run 2 are the same. So are Pier 1 and Pier 2, but those are
   * places.
   */
  private static boolean areNumberedAlike(Collection<String> stops) {
    List<String> words =
        stops.stream().map(stop -> stop.replaceAll("\\P{L}", "")).distinct().toList();
    return stops.size() > 1
        && words.size() == 1
        && !new Heading(words.get(0)).has(Term.STATION, Term.PLACE);
  }
}
