package mountaintour.file.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import mountaintour.application.Case;
import mountaintour.application.Printable;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.domain.Leg;
import mountaintour.domain.Solution;
import mountaintour.file.text.Moment;

/** A row for each leg, for a spreadsheet. */
final class CsvRouteWriter implements SolutionWriter {
  private static final String HEADER =
      "case,leg,tour,name,from,to,depart_day,depart_time,arrive_day,arrive_time,"
          + "unit,wait,depart,arrive,total,lower_bound,optimal";

  @Override
  public String extension() {
    return "csv";
  }

  @Override
  public Sink open(OutputStream output) {
    return new Rows(output);
  }

  /** A spreadsheet would run a cell that starts like a formula; an apostrophe keeps it text. */
  private static String asText(String name) {
    String text = Printable.of(name);
    return !text.isBlank() && "=+-@".indexOf(text.strip().charAt(0)) >= 0 ? "'" + text : text;
  }

  private static final class Rows implements Sink {
    private final CsvWriter csv;
    private boolean started;

    Rows(OutputStream output) {
      csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(output, UTF_8);
    }

    @Override
    public void write(Case solved, Solution solution) throws IOException {
      try {
        if (!started) {
          csv.writeRecord(HEADER.split(",", -1));
          started = true;
        }
        int number = 0;
        for (Leg leg : solution.route()) {
          writeLeg(solved, solution, ++number, leg);
        }
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    }

    @Override
    public void flush() throws IOException {
      csv.flush();
    }

    private void writeLeg(Case solved, Solution solution, int number, Leg leg) {
      Moment depart = Moment.of(solved, leg.depart());
      Moment arrive = Moment.of(solved, leg.arrive());
      csv.writeRecord(
          Integer.toString(solved.number()),
          Integer.toString(number),
          Integer.toString(leg.tour() + 1),
          asText(solved.names().tour(leg.tour())),
          asText(solved.names().camp(leg.from())),
          asText(solved.names().camp(leg.to())),
          Long.toString(depart.day()),
          (depart.weekday() + " " + depart.clock()).strip(),
          Long.toString(arrive.day()),
          (arrive.weekday() + " " + arrive.clock()).strip(),
          solved.unit().label(),
          Long.toString(leg.waiting()),
          Long.toString(leg.depart()),
          Long.toString(leg.arrive()),
          Long.toString(solution.total()),
          Long.toString(solution.lowerBound()),
          Boolean.toString(solution.isOptimal()));
    }
  }
}
