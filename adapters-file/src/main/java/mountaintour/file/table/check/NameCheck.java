package mountaintour.file.table.check;

import static mountaintour.application.Printable.quoted;
import static mountaintour.file.table.header.Role.DAYS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import mountaintour.application.Note;
import mountaintour.file.table.check.Diagnostics.Cause;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.tour.ParsedTour;
import mountaintour.file.table.value.WeekdayText;

/**
 * Checks the names of a table's first tours and their stops for signs that the table was misread.
 * It warns of a tour name such as {@code Sunday ferry} if all tours are read as running daily. It
 * also warns of two stop names that probably mean the same stop.
 */
public final class NameCheck {
  private static final int MAX_TOURS_INSPECTED = 1000;
  private static final Pattern LAST_WORD =
      Pattern.compile("(?<=.)[ _,(-]{1,3}\\p{L}{1,10}[.)]{0,2}$");

  private final ColumnMapping mapping;
  private final List<ParsedTour> tours = new ArrayList<>();

  public NameCheck(ColumnMapping mapping) {
    this.mapping = mapping;
  }

  /**
   * Warns if a sheet's name mentions days, as {@code Saturday} does. Call this only for a sheet
   * whose tours are read as running every day.
   */
  public static void checkSectionName(String section, Diagnostics diagnostics) {
    if (WeekdayText.mentionsDays(section)) {
      String message =
          "the sheet's name mentions days, but its tours are taken as daily. Give it a column of days, or read it alone.";
      diagnostics.summarize(Note.warning(0, message));
    }
  }

  public void inspect(ParsedTour tour) {
    if (tours.size() < MAX_TOURS_INSPECTED) {
      tours.add(tour);
    }
  }

  public void report(boolean hasDaysOrDates, Diagnostics diagnostics) {
    if (mapping.layout().isGrid()) {
      reportSplitStops(diagnostics);
    }
    for (ParsedTour tour : tours) {
      if (!hasDaysOrDates && !mapping.isSpecified(DAYS) && WeekdayText.mentionsDays(tour.name())) {
        String format =
            "the name %s mentions days, but every tour is taken as daily. Give each tour its days in a column 'days', or add --columns days=none";
        diagnostics.warn(Cause.UNREAD_DAYS, tour.line(), format, quoted(tour.name()));
        return;
      }
    }
  }

  /**
   * Warns if one stop seems to have been read as two, because its name ends with a foreign word for
   * "arrival" or "departure". For example, in a German table, tours only leave from {@code Bern ab}
   * and only arrive at {@code Bern an}.
   */
  private void reportSplitStops(Diagnostics diagnostics) {
    Set<String> origins = new TreeSet<>(tours.stream().map(ParsedTour::from).toList());
    Set<String> destinations = new TreeSet<>(tours.stream().map(ParsedTour::to).toList());
    Map<String, String> onlyReached = new HashMap<>();
    destinations.stream()
        .filter(stop -> !origins.contains(stop))
        .forEach(stop -> onlyReached.put(withoutLastWord(stop), stop));
    for (String origin : origins) {
      String destination = onlyReached.get(withoutLastWord(origin));
      if (destination != null && !destinations.contains(origin)) {
        String format =
            "%s and %s are read as two stops. If they are one stop, end their names with 'dep' and 'arr'.";
        diagnostics.warn(
            Cause.STOP_NAMES, mapping.headerLine(), format, quoted(origin), quoted(destination));
      }
    }
  }

  private static String withoutLastWord(String name) {
    return LAST_WORD.matcher(name).replaceFirst("");
  }
}
