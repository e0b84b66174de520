package mountaintour.file.html.fleet;

import java.util.List;
import mountaintour.application.Case;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.Fleet;
import mountaintour.domain.Leg;
import mountaintour.domain.Rotation;
import mountaintour.file.html.common.Legend;
import mountaintour.file.html.common.NumberFormats;
import mountaintour.file.html.common.RouteColours;
import mountaintour.file.html.common.TruncatedNames;
import mountaintour.file.wording.BlockStartCounter;

/**
 * The section of the HTML page for one part of a fleet: the part's totals, its blocks, and where
 * its vehicles are when the blocks begin.
 */
final class PartSection {
  private static final int MAX_PLACES = 60;
  // A part with more vehicles than this does not list where they are. Finding their places takes
  // time for each vehicle, and a single long tour can need hundreds of vehicles.
  private static final int MAX_PLACED_VEHICLES = 100_000;

  final int number;
  final String name;
  final long vehicles;
  final long tours;
  final String ridingHours;
  final String emptyHours;
  final UsageGraph graph;
  final Legend legend;
  final List<BlockRow> blocks;
  final List<BlockStartCounter.Place> places;
  final long unlistedVehicleCount; // vehicles at the places that are not listed

  /**
   * Creates the section of the HTML page for one part of a fleet.
   *
   * @param rotations all rotations of the part
   * @param shown the blocks to display, which may be only the first few if the page has no room for
   *     all
   */
  PartSection(
      TimeAxis axis,
      RouteColours colours,
      int number,
      Fleet.Part part,
      List<Rotation> rotations,
      List<BlockRow.SelectedBlock> shown) {
    Case solved = axis.solved();
    this.number = number;
    name = part.name().isEmpty() ? "(blank)" : TruncatedNames.truncate(part.name());
    vehicles = part.vehicles();
    tours = rotations.stream().mapToLong(rotation -> rotation.route().tours().length).sum();
    ridingHours = NumberFormats.decimalHours(solved.unit(), part.riding());
    emptyHours = NumberFormats.decimalHours(solved.unit(), part.emptyRunning());
    graph = new UsageGraph(axis, rotations);
    legend =
        new Legend(
            colours,
            shown.stream()
                .flatMap(BlockRow.SelectedBlock::drawnMoves)
                .filter(Leg.class::isInstance)
                .mapToInt(move -> ((Leg) move).tour()));
    blocks = shown.stream().map(block -> block.toRow(axis, legend)).toList();
    BlockStartCounter startPlaces = new BlockStartCounter();
    if (!shown.isEmpty() && vehicles <= MAX_PLACED_VEHICLES) {
      rotations.forEach(rotation -> rotation.blocks().forEach(startPlaces::add));
    }
    places = startPlaces.places(solved.names()).stream().limit(MAX_PLACES).toList();
    unlistedVehicleCount =
        vehicles - places.stream().mapToLong(BlockStartCounter.Place::vehicles).sum();
  }

  String fleetSize() {
    return Phrases.count(vehicles, "vehicle");
  }

  boolean hasBlocks() {
    return !blocks.isEmpty();
  }

  boolean blocksTruncated() {
    return blocks.size() < vehicles;
  }

  int shownBlockCount() {
    return blocks.size();
  }
}
