package mountaintour.file.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalTime;
import mountaintour.application.Case;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.InputException;
import mountaintour.application.NamedTours;
import mountaintour.application.Position;
import mountaintour.application.ReadOptions;
import mountaintour.domain.Fleet;
import mountaintour.domain.Solution;
import mountaintour.domain.Solver;

/** An invented timetable with whatever a feed's reader can pass on to a page. */
public final class Town {
  public final NamedTours tours;

  Town(ReadOptions options) {
    tours = NamedTours.daily(options.withEmptyRuns(EmptyRunOptions.NONE.withTours()));
  }

  public static Town forFleet() {
    return new Town(ReadOptions.DEFAULT.withFleet(true));
  }

  public static Town forRoute() {
    return new Town(ReadOptions.DEFAULT);
  }

  /** Two buses, of which one changes route, and a ferry. */
  public Town withBusesAndAFerry() throws InputException {
    tour("bus", "1", "Harbour", "Market", "07:00", 30);
    tour("bus", "1", "Market", "Harbour", "08:00", 30);
    tour("bus", "2", "Harbour", "School", "07:15", 20);
    tour("bus", "3", "School", "Harbour", "15:00", 20);
    tour("ferry", "F", "Harbour", "Isle", "07:20", 60);
    tours.colour("1", 0xcc0033);
    tours.locate("Harbour", new Position(60, 5));
    tours.locate("Market", new Position(60.01, 5));
    tours.locate("School", new Position(60, 5.02));
    tours.locate("Isle", new Position(59.99, 4.97));
    return this;
  }

  /** The route's label is also its id. */
  public Town tour(String part, String route, String from, String to, String departure, int minutes)
      throws InputException {
    tours.add(
        1,
        "",
        from,
        to,
        Duration.ofSeconds(LocalTime.parse(departure).toSecondOfDay()),
        Duration.ofMinutes(minutes));
    tours.putLastInPart(part);
    tours.putLastOnFeedRoute(route);
    tours.labelLast(route);
    return this;
  }

  public String fleetPage() throws IOException, InputException {
    Case solved = tours.build();
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    HtmlPageSink page = new HtmlPageSink(output);
    page.writeFleet(solved, Fleet.of(solved.timetable()));
    page.finish();
    return output.toString(UTF_8);
  }

  public String routePage() throws IOException, InputException {
    Case solved = tours.build();
    return routePage(solved, new Solver().solve(solved.timetable()));
  }

  public static String routePage(Case solved, Solution solution) throws IOException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    HtmlPageSink page = new HtmlPageSink(output);
    page.write(solved, solution);
    page.finish();
    return output.toString(UTF_8);
  }

  /** A page's words, with one space for each run of tags. */
  public static String text(String page) {
    return page.substring(page.indexOf("<body>")).replaceAll("(<[^>]*>|\\s)+", " ");
  }
}
