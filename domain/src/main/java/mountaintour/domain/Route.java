package mountaintour.domain;

import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.stream.Collectors;
import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.fleet.PartPairing;
import mountaintour.domain.graph.TourGraph;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of tours in the order in which they are taken, with their times. The route of a {@link
 * Solution} has all tours of the timetable, and the route of a {@link Rotation} has some of them. A
 * route ends at the camp where it began, unless the timetable {@linkplain Timetable#runsOnce runs
 * only once}.
 *
 * <p>Legs are created during iteration, so even a long route takes little memory. Routes are
 * immutable, and two routes are equal if they have the same legs and empty runs.
 */
public final class Route implements Iterable<Leg> {
  private static final int MAX_TOURS_SHOWN = 20;

  private final TourGraph graph;
  // Null unless this is a fleet's route. The graph and its tour and camp numbers then belong to one
  // part.
  private final @Nullable PartPairing pairing;
  private final int[] tours;
  private final int startCamp;
  private final int endCamp;
  private final long start;
  private final long firstDeparture;

  private Route(
      TourGraph graph,
      @Nullable PartPairing pairing,
      int[] tours,
      int startCamp,
      int endCamp,
      long start,
      long firstDeparture) {
    this.graph = graph;
    this.pairing = pairing;
    this.tours = tours;
    this.startCamp = startCamp;
    this.endCamp = endCamp;
    this.start = start;
    this.firstDeparture = firstDeparture;
  }

  /**
   * Returns the route that begins at the base at the start time, takes {@code tours} in order, and
   * ends at the base.
   */
  static Route fromBase(TourGraph graph, int[] tours) {
    long firstGap = graph.gap(graph.virtualTour(), tours[0]);
    return new Route(
        graph, null, tours, graph.base(), graph.base(), graph.start(), graph.start() + firstGap);
  }

  /**
   * Returns the route that goes once round a rotation, taking {@code tours} in order. A rotation
   * repeats, so the wait before the first tour begins when the vehicle gets back from the last
   * tour.
   */
  static Route ofRotation(PartPairing pairing, int[] tours, long firstDeparture) {
    TourGraph graph = pairing.part().graph();
    int last = tours[tours.length - 1];
    long firstWait = graph.gap(last, tours[0]) - graph.runBetween(last, tours[0]);
    int camp = graph.from(tours[0]);
    return new Route(graph, pairing, tours, camp, camp, firstDeparture - firstWait, firstDeparture);
  }

  /**
   * Returns the route of a block whose tours run only once. If the block begins at a depot, the
   * empty run from the depot arrives just as the first tour leaves.
   */
  static Route ofBlock(PartPairing pairing, int[] tours) {
    PartGraph part = pairing.part();
    TourGraph graph = part.graph();
    int first = graph.from(tours[0]);
    int startCamp = part.pullOutDepot(first);
    int endCamp = part.pullInDepot(graph.to(tours[tours.length - 1]));
    long departure = graph.departure(tours[0]);
    long start = departure - graph.runTime(startCamp, first);
    return new Route(graph, pairing, tours, startCamp, endCamp, start, departure);
  }

  /** Returns a new array of the tour numbers, in the order in which the tours are taken. */
  public int[] tours() {
    return pairing == null
        ? tours.clone()
        : Arrays.stream(tours).map(pairing.part()::globalTour).toArray();
  }

  /** Returns the legs in order, together with any empty runs before, between and after them. */
  public Iterable<Move> moves() {
    return Moves::new;
  }

  /** Returns an iterator over the legs in order, without the empty runs. */
  @Override
  public Iterator<Leg> iterator() {
    Moves moves = new Moves();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return moves.legCount < tours.length;
      }

      @Override
      public Leg next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        Move move = moves.next();
        return move instanceof Leg leg ? leg : next();
      }
    };
  }

  @Override
  @SuppressWarnings("exports") // users of this module need not have JSpecify
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Route route)) {
      return false;
    }
    Moves theirs = route.new Moves();
    for (Move move : moves()) {
      if (!theirs.hasNext() || !move.equals(theirs.next())) {
        return false;
      }
    }
    return !theirs.hasNext();
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(tours());
  }

  @Override
  public String toString() {
    return Arrays.stream(tours())
        .limit(MAX_TOURS_SHOWN)
        .mapToObj(Integer::toString)
        .collect(
            Collectors.joining(
                ", ", "Route[tours ", tours.length > MAX_TOURS_SHOWN ? ", ...]" : "]"));
  }

  private final class Moves implements Iterator<Move> {
    private int legCount;
    private int camp = startCamp;
    private long now = start;
    private long nextDeparture = firstDeparture;
    private int nextDepot = PartGraph.NONE; // the depot to visit before the next tour

    @Override
    public boolean hasNext() {
      return legCount < tours.length || camp != endCamp;
    }

    @Override
    public Move next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      int target = legCount < tours.length ? graph.from(tours[legCount]) : endCamp;
      if (nextDepot != PartGraph.NONE) {
        return returnToDepot(target);
      }
      Move move = camp == target ? ride() : runTo(target);
      now = move.arrive();
      return move;
    }

    /** Runs to the depot, and stays there until it is time to leave for the camp {@code target}. */
    private EmptyRun returnToDepot(int target) {
      EmptyRun pullIn = runTo(nextDepot);
      now = nextDeparture - graph.runTime(nextDepot, target);
      nextDepot = PartGraph.NONE;
      return pullIn;
    }

    private EmptyRun runTo(int to) {
      int from = camp;
      camp = to;
      return new EmptyRun(globalCamp(from), globalCamp(to), now, now + graph.runTime(from, to));
    }

    private Leg ride() {
      int tour = tours[legCount++];
      long depart = nextDeparture;
      long arrive = depart + graph.table().duration(tour);
      if (legCount < tours.length) {
        nextDeparture = arrive + graph.gap(tour, tours[legCount]);
      }
      int from = camp;
      camp = graph.to(tour);
      nextDepot = pairing == null ? PartGraph.NONE : pairing.depotAfter(tour);
      int number = pairing == null ? tour : pairing.part().globalTour(tour);
      return new Leg(number, globalCamp(from), globalCamp(camp), depart - now, depart, arrive);
    }

    private int globalCamp(int camp) {
      return pairing == null ? camp : pairing.part().globalCamp(camp);
    }
  }
}
