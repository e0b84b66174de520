package mountaintour.file.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mountaintour.application.Case;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.domain.Fleet;
import mountaintour.domain.ShiftedFleet;
import mountaintour.domain.Solution;
import mountaintour.file.html.common.CaseSummary;
import mountaintour.file.html.common.MoveView;
import mountaintour.file.html.common.TruncatedNames;
import mountaintour.file.html.fleet.FleetSection;
import mountaintour.file.html.route.RouteSection;
import org.jspecify.annotations.Nullable;

/**
 * Writes the answers for all timetables of an input as one HTML page. The page begins with an index
 * of the timetables, so nothing is written until {@link #finish} is called. If there are many
 * timetables, only the first ones are shown in detail, to keep the page fast in a browser.
 */
public final class HtmlPageSink implements SolutionWriter.Sink {
  private static final int MAX_SECTIONS = 100;

  private final OutputStream output;
  private final List<CaseSummary> index = new ArrayList<>();
  // the number of vehicles of each fleet in the index
  private final List<Long> fleetSizes = new ArrayList<>();
  private final List<RouteSection> routes = new ArrayList<>();
  private final List<FleetSection> fleets = new ArrayList<>();
  private int shownMoveCount;

  /**
   * One timetable's row in the index at the top of the HTML page.
   *
   * @param largest whether to highlight this row because it needs the most vehicles. This applies
   *     only to a GTFS feed, where each row is a kind of day, such as weekdays or Sundays.
   */
  record IndexLine(CaseSummary summary, boolean largest) {}

  public HtmlPageSink(OutputStream output) {
    this.output = output;
  }

  @Override
  public void write(Case original, Solution solution) {
    Case solved = TruncatedNames.applyTo(original);
    CaseSummary summary = CaseSummary.of(solved, solution, hasRoom());
    index.add(summary);
    if (summary.shown()) {
      RouteSection section = RouteSection.of(solved, solution, summary);
      routes.add(section);
      shownMoveCount += section.moves().size();
    }
  }

  @Override
  public void writeFleet(Case original, Fleet fleet) {
    addFleet(TruncatedNames.applyTo(original), fleet, null);
  }

  @Override
  public void writeShiftedFleet(Case original, ShiftedFleet shifted) {
    addFleet(TruncatedNames.applyTo(original), shifted.fleet(), shifted);
  }

  private void addFleet(Case solved, Fleet fleet, @Nullable ShiftedFleet shifted) {
    CaseSummary summary =
        shifted == null
            ? CaseSummary.of(solved, fleet, hasRoom())
            : CaseSummary.of(solved, shifted, hasRoom());
    fleetSizes.add(fleet.vehicles());
    index.add(summary);
    if (summary.shown()) {
      FleetSection section = new FleetSection(solved, fleet, shifted, summary);
      fleets.add(section);
      shownMoveCount += section.shownRowCount();
    }
  }

  @Override
  public void flush() {}

  @Override
  public void finish() throws IOException {
    if (index.isEmpty()) {
      return;
    }
    Map<String, Object> model =
        new HashMap<>(Map.of("index", indexLines(), "routes", routes, "fleets", fleets));
    model.put("first", index.get(0));
    String title = index.get(0).title();
    model.put(
        "sharedTitle",
        index.stream().allMatch(summary -> summary.title().equals(title)) ? title : "");
    model.put("legsNumbered", fleets.isEmpty());
    model.put("subject", fleets.isEmpty() ? "Round trip" : "Fleet");
    model.put("hasKindsOfDay", hasKindsOfDay());
    model.put("hasSeveralCases", index.size() > 1);
    model.put("hasIndex", index.size() > 1 || hasKindsOfDay());
    model.put("caseCount", index.size());
    model.put("shownCaseCount", shownCaseCount());
    model.put("casesTruncated", shownCaseCount() < index.size());
    Writer out = new BufferedWriter(new OutputStreamWriter(output, UTF_8));
    try {
      Mustache.compiler()
          .emptyStringIsFalse(true)
          .zeroIsFalse(true)
          .withLoader(HtmlPageSink::openResource)
          .compile(openResource("page.mustache"))
          .execute(model, out);
    } catch (MustacheException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e;
    }
    out.flush();
  }

  private boolean hasKindsOfDay() {
    return !index.get(0).dates().isEmpty();
  }

  private List<IndexLine> indexLines() {
    long maxVehicles = fleetSizes.isEmpty() ? 0 : Collections.max(fleetSizes);
    List<IndexLine> lines = new ArrayList<>();
    for (int i = 0; i < index.size(); i++) {
      boolean hasMostVehicles = i < fleetSizes.size() && fleetSizes.get(i) == maxVehicles;
      lines.add(new IndexLine(index.get(i), hasKindsOfDay() && hasMostVehicles));
    }
    return lines;
  }

  private int shownCaseCount() {
    return routes.size() + fleets.size();
  }

  private boolean hasRoom() {
    return shownCaseCount() < MAX_SECTIONS && shownMoveCount < MoveView.MAX_MOVES;
  }

  private static Reader openResource(String name) throws IOException {
    try (InputStream bytes =
        Objects.requireNonNull(HtmlPageSink.class.getResourceAsStream(name), name)) {
      return new StringReader(new String(bytes.readAllBytes(), UTF_8));
    }
  }
}
