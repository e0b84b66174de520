package mountaintour.file.plain;

import static java.util.Comparator.comparingLong;

import java.io.IOException;
import java.io.Writer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import mountaintour.application.Case;
import mountaintour.application.Names;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.application.report.Inspection;
import mountaintour.application.report.InspectionWriter;
import mountaintour.application.wording.DatesText;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.Timetable;
import mountaintour.file.text.Moment;

/**
 * Writes the default output of the {@code inspect} command: a summary of how a timetable was read,
 * its first tours, and the camps that do not balance.
 */
public final class InspectionText implements InspectionWriter {
  private static final int MAX_TOURS_SHOWN = 10;
  private static final int MAX_CAMPS_SHOWN = 20;

  private final Writer output;
  private String separator = ""; // a blank line before every timetable but the first

  public InspectionText(Writer output) {
    this.output = output;
  }

  @Override
  public void write(Inspection inspection) throws IOException {
    String tours = Phrases.count(inspection.found().timetable().tours(), "tour");
    output.write(
        separator + tours + " between " + Phrases.count(inspection.campCount(), "camp") + "\n");
    separator = "\n";
    for (String line : summary(inspection)) {
      output.write(Printable.of(line) + "\n");
    }
    output.write("\n");
    writeTours(inspection);
    output.write("\n");
    writeUnbalancedCamps(inspection);
    output.flush();
  }

  private static List<String> summary(Inspection inspection) {
    Case found = inspection.found();
    List<String> lines = new ArrayList<>();
    if (inspection.showsCaseNumber()) {
      lines.add("case: " + found.number());
    }
    Optional<LocalDate> date = inspection.source().firstDate();
    if (!found.names().dates().isEmpty()) {
      lines.add("dates: " + DatesText.of(found.names().dates()));
    } else if (date.isPresent()) {
      lines.add("dates: " + (found.isWeekly() ? "the week from " : "") + date.get());
    }
    if (found.isWeekly() || date.isEmpty()) {
      lines.add("days: " + (found.isWeekly() ? toursByWeekday(found) : "every day"));
    }
    inspection.details().stream().map(Note::message).forEach(lines::add);
    int first = findMin(found, inspection::departure);
    int last = findMin(found, tour -> -inspection.departure(tour));
    lines.add(
        "first departure: " + time(found, inspection.departure(first)) + at(inspection, first));
    lines.add("last departure: " + time(found, inspection.departure(last)) + at(inspection, last));
    int shortest = findMin(found, found.timetable()::duration);
    int longest = findMin(found, tour -> -found.timetable().duration(tour));
    lines.add("shortest ride: " + ride(found, shortest) + at(inspection, shortest));
    lines.add("longest ride: " + ride(found, longest) + at(inspection, longest));
    return lines;
  }

  /** Counts the tours that leave on each day of the week, as in {@code Mon 4, Tue 4, Sat 2}. */
  private static String toursByWeekday(Case found) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    IntStream.range(0, found.timetable().tours())
        .map(found.timetable()::departure)
        .sorted()
        .forEach(time -> counts.merge(Moment.of(found, time).weekday(), 1, Integer::sum));
    List<String> days = new ArrayList<>();
    counts.forEach((day, count) -> days.add(day + " " + count));
    return "weekly, with these numbers of tours: " + String.join(", ", days);
  }

  /** Returns the first tour for which {@code key} is smallest. */
  private static int findMin(Case found, IntToLongFunction key) {
    Comparator<Integer> byKey = comparingLong(key::applyAsLong);
    return IntStream.range(0, found.timetable().tours()).boxed().min(byKey).orElseThrow();
  }

  /** Returns where a tour is in the input, such as {@code (sheet 'May', line 7)}. */
  private static String at(Inspection inspection, int tour) {
    long line = inspection.source().line(tour);
    String section = inspection.source().section(tour);
    String place = line == 0 ? "tour " + (tour + 1) : "line " + line;
    return " (" + (section.isEmpty() ? "" : section + ", ") + place + ")";
  }

  /** Formats a time as {@code 06:05}, as {@code 01:10+1} on the next day, or with its weekday. */
  private static String time(Case found, long time) {
    Moment moment = Moment.of(found, time);
    boolean needsDay = !found.isWeekly() && moment.day() != 1;
    return moment.inPeriod() + (needsDay ? "%+d".formatted(moment.day() - 1) : "");
  }

  private static String ride(Case found, int tour) {
    return found.unit().readable(found.timetable().duration(tour));
  }

  private void writeTours(Inspection inspection) throws IOException {
    Case found = inspection.found();
    Timetable timetable = found.timetable();
    Names names = found.names();
    IntFunction<List<String>> row =
        tour ->
            List.of(
                inspection.source().line(tour) == 0 ? "-" : "" + inspection.source().line(tour),
                time(found, inspection.departure(tour)),
                time(found, inspection.departure(tour) + timetable.duration(tour)),
                names.camp(timetable.from(tour)),
                names.camp(timetable.to(tour)),
                names.tour(tour));
    List<String> headings = List.of("line", "depart", "arrive", "from", "to", "name");
    writeTable(headings, timetable.tours(), MAX_TOURS_SHOWN, row);
  }

  private void writeUnbalancedCamps(Inspection inspection) throws IOException {
    List<Inspection.UnbalancedCamp> camps = inspection.unbalancedCamps();
    if (camps.isEmpty()) {
      output.write("Every camp has as many arrivals as departures.\n");
      return;
    }
    output.write(camps.size() + " camps do not balance:\n");
    IntFunction<List<String>> row =
        index -> {
          Inspection.UnbalancedCamp camp = camps.get(index);
          String name = inspection.found().names().camp(camp.camp());
          String part = camp.part().isEmpty() ? "" : " [" + camp.part() + "]";
          return List.of("" + camp.arrivals(), "" + camp.departures(), name + part);
        };
    writeTable(List.of("arrivals", "departures", "camp"), camps.size(), MAX_CAMPS_SHOWN, row);
  }

  /** Writes the first {@code maxShown} rows in aligned columns, and counts the other rows. */
  private void writeTable(
      List<String> headings, int rowCount, int maxShown, IntFunction<List<String>> row)
      throws IOException {
    List<String[]> rows = new ArrayList<>();
    rows.add(headings.toArray(new String[0]));
    for (int i = 0; i < Math.min(rowCount, maxShown); i++) {
      rows.add(row.apply(i).stream().map(Printable::of).toArray(String[]::new));
    }
    ColumnAligner columns = new ColumnAligner(rows.get(0));
    rows.forEach(columns::widenToFit);
    for (String[] cells : rows) {
      output.write(columns.formatLine(cells).stripTrailing() + "\n");
    }
    if (rowCount > maxShown) {
      output.write("  and " + (rowCount - maxShown) + " more\n");
    }
  }
}
