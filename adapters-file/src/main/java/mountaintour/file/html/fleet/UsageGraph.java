package mountaintour.file.html.fleet;

import java.util.ArrayList;
import java.util.List;
import mountaintour.application.report.VehiclesInUse;
import mountaintour.domain.Rotation;
import mountaintour.file.html.common.NumberFormats;

/** A graph of how many vehicles are in use over time, for a whole fleet or for one of its parts. */
final class UsageGraph {
  private static final int MAX_GRID_LINES = 5;

  final long vehicles;
  private final TimeAxis axis;
  private final Occupancy onTours;
  private final Occupancy busy;

  /**
   * A horizontal grid line in the graph of vehicles in use.
   *
   * @param height the line's distance from the bottom of the graph, as a CSS percentage
   * @param count the number of vehicles that the line marks
   */
  record GridLine(String height, long count) {}

  UsageGraph(TimeAxis axis, List<Rotation> rotations) {
    this.axis = axis;
    vehicles = rotations.stream().mapToLong(Rotation::vehicles).sum();
    VehiclesInUse inUse =
        VehiclesInUse.of(axis.solved().timetable(), rotations, axis.start(), axis.length());
    onTours = Occupancy.of(inUse.onTours(), axis.length());
    busy = Occupancy.of(inUse.busy(), axis.length());
  }

  /** Returns the highest number of tours that are under way at the same time. */
  long peak() {
    return onTours.peak();
  }

  String peakClock() {
    return axis.clock(onTours.peakTime());
  }

  String peakLeft() {
    return NumberFormats.percent(onTours.peakTime(), axis.length());
  }

  String peakHeight() {
    return NumberFormats.percent(peak(), vehicles);
  }

  boolean peakIsLate() {
    return onTours.peakTime() > axis.length() / 2;
  }

  boolean busyBetweenTours() {
    return !busy.equals(onTours);
  }

  int columnCount() {
    return Occupancy.COLUMN_COUNT;
  }

  String tourOutline() {
    return outline(onTours);
  }

  String busyOutline() {
    return outline(busy);
  }

  /**
   * Returns the graph's horizontal grid lines, which lie at round numbers of vehicles. Grid lines
   * near the top are left out, so that they do not collide with the line that marks the fleet size.
   */
  List<GridLine> levels() {
    long step = NumberFormats.roundStep((double) vehicles / MAX_GRID_LINES);
    List<GridLine> levels = new ArrayList<>();
    for (long count = 0; count < 0.85 * vehicles; count += step) {
      levels.add(new GridLine(NumberFormats.percent(count, vehicles), count));
    }
    return levels;
  }

  /**
   * Returns an SVG path that draws the number of vehicles in use as a stepped outline. The path's x
   * coordinates count the graph's columns, and its y coordinates count vehicles, downwards from the
   * top.
   */
  private String outline(Occupancy occupancy) {
    StringBuilder path = new StringBuilder("M0 " + vehicles);
    long previousCount = 0;
    for (int column = 0; column < columnCount(); column++) {
      long count = occupancy.columns().get(column);
      if (count != previousCount) {
        path.append('H').append(column).append('V').append(vehicles - count);
      }
      previousCount = count;
    }
    return path + "H" + columnCount() + "V" + vehicles + "z";
  }
}
