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
import java.util.stream.IntStream;
import mountaintour.application.Case;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.domain.Fleet;
import mountaintour.domain.ShiftedFleet;
import mountaintour.domain.Solution;
import mountaintour.file.html.common.ListedMove;
import mountaintour.file.html.common.ShortNames;
import mountaintour.file.html.common.Totals;
import mountaintour.file.html.fleet.FleetSection;
import mountaintour.file.html.route.RouteSection;
import org.jspecify.annotations.Nullable;

/**
 * Collects cases and fills in the template at the end, since the index comes first. Every case is
 * in the index; cases are shown in full only as far as a browser stays quick.
 */
public final class Page implements SolutionWriter.Sink {
  private static final int MAX_SECTIONS = 100;

  private final OutputStream output;
  private final List<Totals> index = new ArrayList<>();
  private final List<Long> vehicles = new ArrayList<>(); // of each fleet in the index
  private final List<RouteSection> routes = new ArrayList<>();
  private final List<FleetSection> fleets = new ArrayList<>();
  private int moves;

  /** A line of the index. Among kinds of day, those with the largest fleet are marked. */
  record IndexLine(Totals totals, boolean largest) {}

  public Page(OutputStream output) {
    this.output = output;
  }

  @Override
  public void write(Case given, Solution solution) {
    Case solved = ShortNames.of(given);
    Totals totals = Totals.of(solved, solution, hasRoom());
    index.add(totals);
    if (totals.shown()) {
      RouteSection section = RouteSection.of(solved, solution, totals);
      routes.add(section);
      moves += section.moves().size();
    }
  }

  @Override
  public void writeFleet(Case given, Fleet fleet) {
    addFleet(ShortNames.of(given), fleet, null);
  }

  @Override
  public void writeShiftedFleet(Case given, ShiftedFleet shifted) {
    addFleet(ShortNames.of(given), shifted.fleet(), shifted);
  }

  private void addFleet(Case solved, Fleet fleet, @Nullable ShiftedFleet shifted) {
    Totals totals =
        shifted == null
            ? Totals.of(solved, fleet, hasRoom())
            : Totals.of(solved, shifted, hasRoom());
    vehicles.add(fleet.vehicles());
    index.add(totals);
    if (totals.shown()) {
      FleetSection section = new FleetSection(solved, fleet, shifted, totals);
      fleets.add(section);
      moves += section.moves();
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
        new HashMap<>(Map.of("index", lines(), "routes", routes, "fleets", fleets));
    model.put("first", index.get(0));
    String title = index.get(0).title();
    model.put(
        "sharedTitle", index.stream().allMatch(one -> one.title().equals(title)) ? title : "");
    model.put("legsNumbered", fleets.isEmpty());
    model.put("subject", fleets.isEmpty() ? "Round trip" : "Fleet");
    model.put("kinds", isOfKinds());
    model.put("many", index.size() > 1);
    model.put("indexed", index.size() > 1 || isOfKinds());
    model.put("cases", index.size());
    model.put("shownCases", shownCases());
    model.put("casesCut", shownCases() < index.size());
    Writer out = new BufferedWriter(new OutputStreamWriter(output, UTF_8));
    try {
      Mustache.compiler()
          .emptyStringIsFalse(true)
          .zeroIsFalse(true)
          .withLoader(Page::resource)
          .compile(resource("page.mustache"))
          .execute(model, out);
    } catch (MustacheException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e;
    }
    out.flush();
  }

  private boolean isOfKinds() {
    return !index.get(0).dates().isEmpty();
  }

  private List<IndexLine> lines() {
    long most = vehicles.isEmpty() ? 0 : Collections.max(vehicles);
    return IntStream.range(0, index.size())
        .mapToObj(
            at ->
                new IndexLine(
                    index.get(at), isOfKinds() && at < vehicles.size() && vehicles.get(at) == most))
        .toList();
  }

  private int shownCases() {
    return routes.size() + fleets.size();
  }

  private boolean hasRoom() {
    return shownCases() < MAX_SECTIONS && moves < ListedMove.MOST;
  }

  private static Reader resource(String name) throws IOException {
    try (InputStream bytes = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new StringReader(new String(bytes.readAllBytes(), UTF_8));
    }
  }
}
