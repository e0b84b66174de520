package mountaintour.file.csv;

import static mountaintour.file.csv.FormulaEscaper.escape;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import mountaintour.application.Case;
import mountaintour.application.Unit;
import mountaintour.application.report.Inspection;
import mountaintour.application.report.InspectionWriter;
import mountaintour.domain.Timetable;
import mountaintour.file.text.Moment;

/**
 * Writes the output of {@code inspect --format csv}: a row for each tour, in a table that the CSV
 * reader reads back as the same tours.
 */
public final class InspectionCsv implements InspectionWriter {
  // A table cannot say more. For an even later arrival, the duration gives the days.
  private static final int MAX_DAYS_LATER = 99;

  private final CsvWriter csv;
  private Set<String> headings = Set.of();

  public InspectionCsv(Writer output) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(output);
  }

  @Override
  public void write(Inspection inspection) throws IOException {
    Timetable timetable = inspection.found().timetable();
    boolean hasParts =
        IntStream.range(0, timetable.tours()).anyMatch(tour -> !timetable.part(tour).isEmpty());
    try {
      for (int tour = 0; tour < timetable.tours(); tour++) {
        Map<String, String> cells = cellsByHeading(inspection, tour);
        if (hasParts) {
          cells.put("part", escape(timetable.part(tour)));
        }
        if (!cells.keySet().equals(headings)) { // a plug-in's cases may need different columns
          headings = cells.keySet();
          csv.writeRecord(headings);
        }
        csv.writeRecord(cells.values());
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    csv.flush();
  }

  private static Map<String, String> cellsByHeading(Inspection inspection, int tour) {
    Case found = inspection.found();
    Timetable timetable = found.timetable();
    Map<String, String> cells = new LinkedHashMap<>();
    if (inspection.showsCaseNumber()) {
      cells.put("case", "" + found.number());
    }
    long line = inspection.source().line(tour);
    cells.put("line", line == 0 ? "" : "" + line);
    if (!inspection.source().section(tour).isEmpty()) {
      cells.put("section", escape(inspection.source().section(tour)));
    }
    cells.put("name", escape(found.names().tour(tour)));
    cells.put("from", escape(found.names().camp(timetable.from(tour))));
    cells.put("to", escape(found.names().camp(timetable.to(tour))));
    // A tour after the end of the day or week stays on its last day, with a time such as 01:10+1.
    long departure = inspection.departure(tour);
    Moment leaves = Moment.of(found, departure);
    long listedDay = Math.min(leaves.day(), found.isWeekly() ? 7 : 1);
    if (found.isWeekly()) {
      long sameTimeOnListedDay = departure - (leaves.day() - listedDay) * timetable.period() / 7;
      cells.put("days", Moment.of(found, sameTimeOnListedDay).weekday());
    } else {
      inspection.source().firstDate().ifPresent(date -> cells.put("date", date.toString()));
    }
    long duration = timetable.duration(tour);
    cells.put("departure", clock(leaves, listedDay));
    cells.put("arrival", clock(Moment.of(found, departure + duration), listedDay));
    cells.put("duration", Unit.SECOND.readable(found.unit().duration(duration).toSeconds()));
    return cells;
  }

  /**
   * Formats a time as {@code 06:05}, or as {@code 01:10+1} if it is a day after {@code listedDay}.
   */
  private static String clock(Moment moment, long listedDay) {
    long daysLater = moment.day() - listedDay;
    return moment.clock() + (daysLater > 0 && daysLater <= MAX_DAYS_LATER ? "+" + daysLater : "");
  }
}
