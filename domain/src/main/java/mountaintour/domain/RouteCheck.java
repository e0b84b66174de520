package mountaintour.domain;

import java.util.Arrays;
import java.util.stream.IntStream;
import mountaintour.domain.fleet.PartSchedule;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.structures.DisjointSets;

/**
 * A route exists exactly when the timetable is balanced and in one piece, once each group of camps
 * that empty runs join counts as one camp.
 */
final class RouteCheck {
  private RouteCheck() {}

  /** Throws {@link UnbalancedException} if the schedule is not balanced. */
  static boolean isOnePieceOnceBalanced(TourGraph schedule) {
    DisjointSets groups = schedule.runGroups();
    if (groups.count() == 1) {
      return true;
    }
    int[] arrivals = new int[schedule.camps()];
    int[] departures = new int[schedule.camps()];
    for (int tour = 0; tour < schedule.tours(); tour++) {
      arrivals[groups.find(schedule.to(tour))]++;
      departures[groups.find(schedule.from(tour))]++;
    }
    boolean onePiece = connected(schedule).count() == 1;
    if (!Arrays.equals(arrivals, departures)) {
      throw new UnbalancedException("", arrivals, departures, onePiece);
    }
    return onePiece;
  }

  /** Throws {@link UnbalancedException}, with the whole's camps, if the part is not balanced. */
  static void requireBalanced(PartSchedule part, int campsOfWhole) {
    try {
      isOnePieceOnceBalanced(part.schedule());
    } catch (UnbalancedException e) {
      int[] arrivals = new int[campsOfWhole];
      int[] departures = new int[campsOfWhole];
      for (int camp = 0; camp < part.schedule().camps(); camp++) {
        arrivals[part.campInWhole(camp)] = e.arrivals(camp);
        departures[part.campInWhole(camp)] = e.departures(camp);
      }
      throw new UnbalancedException(part.name(), arrivals, departures, e.isInOnePiece());
    }
  }

  /** The exception that lists the pieces. */
  static DisconnectedException pieces(TourGraph schedule) {
    int[] pieceOf = IntStream.range(0, schedule.camps()).map(connected(schedule)::find).toArray();
    boolean zeroIsUnused =
        IntStream.range(0, schedule.tours())
            .noneMatch(tour -> schedule.from(tour) == 0 || schedule.to(tour) == 0);
    return new DisconnectedException(schedule.base(), pieceOf, zeroIsUnused);
  }

  private static DisjointSets connected(TourGraph schedule) {
    DisjointSets pieces = schedule.runGroups();
    for (int tour = 0; tour < schedule.tours(); tour++) {
      pieces.unite(schedule.from(tour), schedule.to(tour));
    }
    return pieces;
  }
}
