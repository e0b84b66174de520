package mountaintour.file.html.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import mountaintour.application.Case;
import mountaintour.application.PublishedBlocks;
import mountaintour.application.Unit;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.Fleet;
import mountaintour.domain.Objective;
import mountaintour.domain.Rotation;
import mountaintour.domain.ShiftedFleet;
import mountaintour.file.html.common.CaseSummary;
import mountaintour.file.html.common.NumberFormats;
import mountaintour.file.html.common.RouteColours;
import mountaintour.file.wording.MoveText;
import mountaintour.file.wording.TotalsText;
import org.jspecify.annotations.Nullable;

/**
 * The section of the HTML page that shows one fleet in detail: its key figures, a graph of the
 * vehicles in use over the day or week, and the blocks of each part.
 */
public final class FleetSection {
  private static final int MAX_NAMED_DEPOTS = 5;
  private static final int MAX_PARTS = 1000;
  private static final int MAX_PARTS_WITH_GRAPHS = 10;

  final CaseSummary summary;
  final String transfer;
  final boolean hasRuns;
  final boolean hasRoutes;
  final boolean hasReturns;
  final boolean hasBlockIds;
  final boolean once;
  final String depots;
  final String period;
  final String blockStartTime;
  final List<TimeAxis.Tick> ticks;
  final int rotationCount;
  final UsageGraph graph;
  final List<Highlight> highlights = new ArrayList<>();
  final List<PartSection> parts = new ArrayList<>();
  final int partCount;
  final @Nullable ShiftSection shiftSection;

  /**
   * A key figure shown at the top of a fleet's section of the HTML page, such as the total time
   * spent on empty runs.
   */
  record Highlight(String name, String value, String explanation) {}

  public FleetSection(
      Case solved, Fleet fleet, @Nullable ShiftedFleet shifted, CaseSummary summary) {
    shiftSection = shifted == null ? null : new ShiftSection(solved, shifted);
    this.summary = summary;
    List<Rotation> allRotations = fleet.rotations();
    TimeAxis axis = TimeAxis.of(solved, fleet, allRotations);
    once = solved.timetable().runsOnce();
    depots =
        Phrases.abbreviatedList(
            solved.timetable().depots().stream().map(solved.names()::camp).toList(),
            MAX_NAMED_DEPOTS);
    transfer = solved.unit().readable(solved.timetable().transfer());
    hasRuns = solved.timetable().allowsEmptyRuns();
    hasRoutes = solved.timetable().hasFeedRoutes();
    hasReturns = fleet.depotReturns() > 0;
    hasBlockIds = MoveText.anyTourHas(solved, solved.names()::blockId);
    period = solved.isWeekly() ? "week" : "day";
    blockStartTime = axis.clock(0);
    ticks = axis.ticks();
    rotationCount = allRotations.size();
    graph = new UsageGraph(axis, allRotations);
    partCount = fleet.parts().size();
    addHighlights(solved, fleet);
    addParts(axis, fleet.parts().subList(0, Math.min(partCount, MAX_PARTS)), allRotations);
  }

  public int shownRowCount() {
    return (shiftSection == null ? 0 : shiftSection.rowCount())
        + parts.stream()
            .flatMap(part -> part.blocks.stream())
            .mapToInt(row -> row.moves().size())
            .sum();
  }

  boolean hasSeveralParts() {
    return partCount > 1;
  }

  boolean partsHaveGraphs() {
    return hasSeveralParts() && partCount <= MAX_PARTS_WITH_GRAPHS;
  }

  int shownPartCount() {
    return parts.size();
  }

  boolean partsTruncated() {
    return parts.size() < partCount;
  }

  long shownBlockCount() {
    return parts.stream().mapToLong(PartSection::shownBlockCount).sum();
  }

  boolean blocksTruncated() {
    return shownBlockCount() < graph.vehicles;
  }

  private void addHighlights(Case solved, Fleet fleet) {
    Unit unit = solved.unit();
    long moving = fleet.riding() + fleet.emptyRunning();
    addHighlight(
        "Peak", graph.peakClock(), Phrases.count(graph.peak(), "tour") + " under way at once");
    addHighlight(
        "Vehicle-hours",
        NumberFormats.decimalHours(unit, moving),
        (once ? "In the " : "Each ") + period + (hasRuns ? ", on tours or empty" : ", on tours"));
    Objective objective = solved.timetable().objective();
    if (once) {
      String meaning =
          hasReturns ? "Without the time in a depot" : "From each block's start to its end";
      addHighlight("Hours out", NumberFormats.decimalHours(unit, fleet.timeOut()), meaning);
    }
    if (hasRuns) {
      String remark =
          objective.isHours() ? "Costs twice its time" : "The least for so few vehicles";
      addHighlight("Empty running", TotalsText.hours(unit, fleet.emptyRunning()), remark);
    }
    if (hasRoutes) {
      String proof =
          fleet.hasFewestRouteChanges() ? "The fewest at no extra cost" : "Not proven fewest";
      String remark =
          objective.isHours() ? "Each costs " + unit.readable(objective.routeChange()) : proof;
      addHighlight("Route changes", Long.toString(fleet.routeChanges()), remark);
    }
    if (objective.isHours()) {
      addHighlight("Depot returns", Long.toString(fleet.depotReturns()), "Between two tours");
    }
    solved.names().published().ifPresent(this::addPublishedBlocks);
  }

  private void addPublishedBlocks(PublishedBlocks published) {
    String explanation = "At most " + published.mostAtOnce() + " out at once";
    if (published.tripsWithoutBlock() > 0) {
      explanation +=
          ", not counting "
              + Phrases.count(published.tripsWithoutBlock(), "trip")
              + " with no block";
    }
    addHighlight("Published in the feed", Phrases.count(published.blocks(), "block"), explanation);
  }

  private void addHighlight(String name, String value, String explanation) {
    highlights.add(new Highlight(name, value, explanation));
  }

  private void addParts(TimeAxis axis, List<Fleet.Part> shown, List<Rotation> allRotations) {
    Map<String, List<Rotation>> rotationsByPart =
        allRotations.stream().collect(Collectors.groupingBy(Rotation::part));
    List<List<Rotation>> partRotations =
        shown.stream()
            .map(part -> Objects.requireNonNull(rotationsByPart.get(part.name())))
            .toList();
    List<List<BlockRow.SelectedBlock>> blocks = BlockSelector.select(partRotations);
    RouteColours colours = new RouteColours(axis.solved());
    for (int i = 0; i < shown.size(); i++) {
      parts.add(
          new PartSection(axis, colours, i + 1, shown.get(i), partRotations.get(i), blocks.get(i)));
    }
  }
}
