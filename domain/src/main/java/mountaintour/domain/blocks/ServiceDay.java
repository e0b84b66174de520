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
import mountaintour.domain.Rotation;
import mountaintour.domain.Timetable;

/**
 * The tours that a feed runs on one day. Checks whether vehicles can run those tours in the
 * sequences that the blocks prescribe.
 *
 * @param timetable the day's tours, run once, with the feed's links between trips
 * @param withoutLinks the same timetable built without links. A timetable remembers even the links
 *     that cannot be run, and would refuse other links for their tours.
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
   * The result of trying to run a day with certain tours forced to follow each other.
   *
   * @param fleet the smallest fleet that makes all the requested connections, except the rejected
   *     ones
   * @param rejected the connections that cannot be run in time, whose tours overlap, or that would
   *     separate trips that the feed links
   */
  record Trial(Fleet fleet, List<Connection> rejected) {}

  TerminalTimes times(int tour) {
    return terminalTimes.apply(tour);
  }

  String tripId(int tour) {
    return tripIds.apply(tour);
  }

  /** Returns the pairs of tours that the feed links, leaving out links that cannot be run. */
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

  boolean overlaps(Connection connection) {
    return times(connection.tour()).overlaps(times(connection.next()));
  }

  /**
   * Finds the smallest fleet that makes as many of the {@code requested} connections as can be run.
   *
   * <p>Each connection is added to the timetable as a link. The timetable drops a link that leaves
   * no time for the empty run, but it requires no turn between linked tours. So if a vehicle waits
   * less than its turn, the fleet is found again without that link.
   */
  Trial tryConnections(List<Connection> requested) {
    Set<Connection> accepted = new LinkedHashSet<>(links());
    accepted.addAll(withoutConflicts(requested));
    Timetable linked = withLinks(accepted);
    accepted.removeIf(link -> linked.linkedTo(link.tour()).isEmpty());
    Fleet fleet = fleetSolver.apply(linked);
    long[] waits = waitsBeforeTours(fleet);
    if (accepted.removeIf(link -> waits[link.next()] < timetable.turn(link.tour()))) {
      fleet = fleetSolver.apply(withLinks(accepted));
    }
    return new Trial(
        fleet, requested.stream().filter(c -> !accepted.contains(c) || overlaps(c)).toList());
  }

  /** Returns the connections whose tours do not overlap and that displace no link of the feed. */
  private List<Connection> withoutConflicts(List<Connection> connections) {
    BitSet linkTargets = new BitSet();
    links().forEach(link -> linkTargets.set(link.next()));
    return connections.stream()
        .filter(c -> timetable.linkedTo(c.tour()).isEmpty() && !linkTargets.get(c.next()))
        .filter(c -> !overlaps(c))
        .toList();
  }

  private Timetable withLinks(Set<Connection> connections) {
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
