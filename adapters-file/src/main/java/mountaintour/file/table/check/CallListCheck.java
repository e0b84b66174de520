package mountaintour.file.table.check;

import static mountaintour.application.Printable.quoted;
import static mountaintour.file.table.header.Role.DAYS_LATER;
import static mountaintour.file.table.header.Role.SEQUENCE;
import static mountaintour.file.table.tour.Memoizer.memoize;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import mountaintour.application.draft.NameKey;
import mountaintour.file.table.check.Diagnostics.Cause;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.tour.CallRow;
import mountaintour.file.table.tour.Journey;

/**
 * Checks a table that has a row for each stop of each tour. It warns if rows may have been grouped
 * into the wrong tours. It also warns if numbers that are read as days of the journey (1 for the
 * first day) may really be weekdays (1 for Monday).
 */
public final class CallListCheck {
  private final ColumnMapping mapping;
  private final Diagnostics diagnostics;
  private final Function<String, String> stopKeys = memoize(NameKey::of);
  private final Set<String> firstDayNumbers = new HashSet<>();

  public CallListCheck(ColumnMapping mapping, Diagnostics diagnostics) {
    this.mapping = mapping;
    this.diagnostics = diagnostics;
  }

  /** Warns that a tour is left out because the table has only one row for it. */
  public void warnOfOnlyCall(String name, CallRow call) {
    String format =
        "this is the only call of %s, so it is not read. If it belongs to another tour, give it that tour's name.";
    diagnostics.warn(Cause.MISSING_TOURS, call.line(), format, quoted(name));
  }

  /**
   * Warns if a tour visits the same stop twice, which suggests that several tours share one name.
   * There is no warning if the table numbers the stops, if the two rows are adjacent, or if a
   * circular tour ends at its first stop.
   */
  public void inspect(String name, List<CallRow> tour, Journey journey) {
    // Kept for report(), which warns if the tours do not all start on the same day number.
    firstDayNumbers.add(mapping.cell(tour.get(0).dayCells(), DAYS_LATER));
    Map<String, Long> linesByStop = new HashMap<>();
    for (int i = 0; i < tour.size() && !mapping.has(SEQUENCE); i++) {
      CallRow call = tour.get(i);
      Long earlier = linesByStop.put(stopKeys.apply(call.stop()), call.line());
      boolean repeats = earlier != null && earlier != call.line() - 1;
      if (repeats && (i < tour.size() - 1 || !Objects.equals(earlier, tour.get(0).line()))) {
        String repeat =
            quoted(name) + " also calls at " + quoted(call.stop()) + " on line " + earlier;
        String format = "the tour %s. %s. If these are several tours, give each a name of its own.";
        diagnostics.warn(Cause.CALL_ORDER, call.line(), format, repeat, journey.describe());
        return;
      }
    }
  }

  public void report() {
    if (firstDayNumbers.size() > 1) {
      diagnostics.warn(
          Cause.UNREAD_DAYS,
          mapping.headerLine(),
          "the column %s is read as the day of each journey, but the tours begin on different days. If it holds their weekdays, add --columns days=%s",
          mapping.describe(DAYS_LATER),
          mapping.columnOf(DAYS_LATER) + 1);
    }
  }
}
