package mountaintour.file.html;

import java.util.ArrayList;
import java.util.List;
import mountaintour.domain.Leg;
import mountaintour.domain.Move;
import mountaintour.domain.Rotation;
import mountaintour.domain.structures.Overlaps;

/**
 * How many of some vehicles are in use through the period. A vehicle is <em>busy</em> from a tour's
 * departure until the empty run and the transfer time after that tour are over.
 */
final class UsageGraph {
  private static final int MOST_LEVELS = 5;

  final long vehicles;
  private final Axis axis;
  private final Occupancy onTours;
  private final Occupancy busy;

  /** A line across the graph at a number of vehicles. */
  record Level(String height, long count) {}

  UsageGraph(Axis axis, List<Rotation> rotations) {
    this.axis = axis;
    vehicles = rotations.stream().mapToLong(Rotation::vehicles).sum();
    Overlaps.Builder tours = new Overlaps.Builder(axis.period());
    Overlaps.Builder work = new Overlaps.Builder(axis.period());
    int transfer = axis.solved().timetable().transfer();
    for (Rotation rotation : rotations) {
      for (Move move : rotation.route().moves()) {
        long from = move.depart() - axis.cut();
        long length = move.arrive() - move.depart();
        if (move instanceof Leg) {
          tours.add(from, length);
          work.add(from, length + transfer);
        } else {
          // Counted after the transfer time, so that the two do not overlap.
          work.add(from + transfer, length);
        }
      }
    }
    onTours = Occupancy.of(tours, axis.period());
    busy = Occupancy.of(work, axis.period());
  }

  /** The most tours under way at once. */
  long peak() {
    return onTours.peak();
  }

  String peakClock() {
    return axis.clock(onTours.peakTime());
  }

  String peakLeft() {
    return Figures.percent(onTours.peakTime(), axis.period());
  }

  String peakHeight() {
    return Figures.percent(peak(), vehicles);
  }

  boolean peakIsLate() {
    return onTours.peakTime() > axis.period() / 2;
  }

  boolean busyBetweenTours() {
    return !busy.equals(onTours);
  }

  int columns() {
    return Occupancy.COLUMNS;
  }

  String tourOutline() {
    return outline(onTours);
  }

  String busyOutline() {
    return outline(busy);
  }

  /** Round numbers, which keep clear of the whole fleet's line at the top. */
  List<Level> levels() {
    long step = Figures.roundStep((double) vehicles / MOST_LEVELS);
    List<Level> levels = new ArrayList<>();
    for (long count = 0; count < 0.85 * vehicles; count += step) {
      levels.add(new Level(Figures.percent(count, vehicles), count));
    }
    return levels;
  }

  /** An SVG path, with a unit for each column across and for each vehicle down. */
  private String outline(Occupancy occupancy) {
    StringBuilder path = new StringBuilder("M0 " + vehicles);
    long before = 0;
    for (int column = 0; column < columns(); column++) {
      long count = occupancy.columns().get(column);
      if (count != before) {
        path.append('H').append(column).append('V').append(vehicles - count);
      }
      before = count;
    }
    return path + "H" + columns() + "V" + vehicles + "z";
  }
}
