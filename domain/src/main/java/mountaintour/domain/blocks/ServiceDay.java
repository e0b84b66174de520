package mountaintour.domain.blocks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import mountaintour.domain.Fleet;
import mountaintour.domain.Leg;
import mountaintour.domain.Objective;
import mountaintour.domain.Rotation;
import mountaintour.domain.Timetable;

/**
 * The tours that a GTFS feed runs on one day, with methods to check whether vehicles can run them
 * in the order that the blocks prescribe.
 *
 * @param timetable the day's tours, which do not repeat. It includes the feed's links, each of
 *     which requires one vehicle to run two trips in a row.
 * @param withoutLinks the same timetable without any links, to which other links can be added
 *     freely
 * @param tripIds gives the {@code trip_id} of each tour
 * @param terminalTimes gives each tour's times at its first and last stop
 * @param fleetSolver finds the smallest fleet for a timetable
 */
public record ServiceDay(
    Timetable timetable,
    Timetable withoutLinks,
    IntFunction<String> tripIds,
    IntFunction<TerminalTimes> terminalTimes,
    Function<Timetable, Fleet> fleetSolver) {
  /**
   * The result of planning a day under a list of requested connections, each of which asks one
   * vehicle to run two given tours in a row.
   *
   * @param fleet the smallest fleet that makes all the requested connections, except the rejected
   *     ones
   * @param rejected the connections that were not made. Either the vehicle would be late, the times
   *     of the two tours overlap, or the feed requires one of the tours to connect to a different
   *     tour.
   */
  record Trial(Fleet fleet, List<Connection> rejected) {}

  TerminalTimes times(int tour) {
    return terminalTimes.apply(tour);
  }

  String tripId(int tour) {
    return tripIds.apply(tour);
  }

  /**
   * Returns the pairs of tours that the GTFS feed requires one vehicle to run in a row. Omits a
   * pair if the vehicle cannot reach the second tour in time.
   */
  List<Connection> links() {
    List<Connection> links = new ArrayList<>();
    for (int tour = 0; tour < timetable.tours(); tour++) {
      if (timetable.linkedTo(tour).isPresent()) {
        links.add(new Connection(tour, timetable.linkedTo(tour).getAsInt()));
      }
    }
    return links;
  }

  Fleet smallestFleet() {
    return fleetSolver.apply(timetable);
  }

  /** Returns this day with the objective that is quickest to solve, for counting its vehicles. */
  ServiceDay forCountingVehicles() {
    return timetable.objective().isHours()
        ? new ServiceDay(
            withoutHours(timetable),
            withoutHours(withoutLinks),
            tripIds,
            terminalTimes,
            fleetSolver)
        : this;
  }

  private static Timetable withoutHours(Timetable timetable) {
    return timetable.toBuilder().objective(Objective.EMPTY_RUNNING).build();
  }

  boolean overlaps(Connection connection) {
    return times(connection.tour()).overlaps(times(connection.next()));
  }

  /**
   * Finds the smallest fleet that makes the {@code requested} connections, each of which asks one
   * vehicle to run two given tours in a row. A connection that cannot be made, for example because
   * the vehicle would be late, is left out and reported in the result.
   */
  Trial tryConnections(List<Connection> requested) {
    Set<Connection> accepted = new LinkedHashSet<>(links());
    accepted.addAll(withoutConflicts(requested));
    Timetable linked = withLinks(accepted);
    accepted.removeIf(link -> linked.linkedTo(link.tour()).isEmpty());
    Fleet fleet = fleetSolver.apply(linked);
    // The timetable drops a link that leaves no time for the empty run, but it requires no turn
    // between linked tours. So if a vehicle waits less than its turn, solve again without that
    // link.
    long[] waits = waitsBeforeTours(fleet);
    if (accepted.removeIf(link -> waits[link.next()] < timetable.turn(link.tour()))) {
      fleet = fleetSolver.apply(withLinks(accepted));
    }
    return new Trial(
        fleet, requested.stream().filter(c -> !accepted.contains(c) || overlaps(c)).toList());
  }

  /**
   * Returns {@code connections} without those that conflict with the GTFS feed. A connection from
   * one tour to the next conflicts if their times overlap, or if the feed already prescribes what
   * follows the first tour or what precedes the second.
   */
  private List<Connection> withoutConflicts(List<Connection> connections) {
    BitSet linkTargets = new BitSet();
    links().forEach(link -> linkTargets.set(link.next()));
    return connections.stream()
        .filter(c -> timetable.linkedTo(c.tour()).isEmpty() && !linkTargets.get(c.next()))
        .filter(c -> !overlaps(c))
        .toList();
  }

  private Timetable withLinks(Set<Connection> connections) {
    // A timetable remembers even the links that cannot be run, and would refuse other links for
    // their tours. So start from the one that never had any.
    Timetable.Builder builder = withoutLinks.toBuilder();
    connections.forEach(connection -> builder.link(connection.tour(), connection.next()));
    return builder.build();
  }

  private long[] waitsBeforeTours(Fleet fleet) {
    long[] waits = new long[timetable.tours()];
    for (Rotation rotation : fleet.rotations()) {
      for (Leg leg : rotation.route()) {
        waits[leg.tour()] = leg.waiting();
      }
    }
    return waits;
  }
}
