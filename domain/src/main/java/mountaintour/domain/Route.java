package mountaintour.domain;

import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.stream.Collectors;
import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.graph.TourGraph;
import org.jspecify.annotations.Nullable;

/**
 * Tours in the order they are taken, ending where they began: all of them for a {@link Solution},
 * and some for a {@link Rotation}. A block that runs once may end elsewhere. Legs are made as they
 * are asked for, so a long route stays small. Two routes are equal if their moves are.
 */
public final class Route implements Iterable<Leg> {
  private static final int MAX_TOURS_SHOWN = 20;

  private final TourGraph graph;
  // If present, the graph and its tour and camp numbers belong to this part.
  private final @Nullable PartGraph part;
  private final int[] tours;
  private final int startCamp;
  private final int endCamp;
  private final long start;
  private final long firstDeparture;

  private Route(
      TourGraph graph,
      @Nullable PartGraph part,
      int[] tours,
      int startCamp,
      int endCamp,
      long start,
      long firstDeparture) {
    this.graph = graph;
    this.part = part;
    this.tours = tours;
    this.startCamp = startCamp;
    this.endCamp = endCamp;
    this.start = start;
    this.firstDeparture = firstDeparture;
  }

  /** The trip from the base, at the start time. */
  static Route fromBase(TourGraph graph, int[] tours) {
    long firstGap = graph.gap(graph.virtualTour(), tours[0]);
    return new Route(
        graph, null, tours, graph.base(), graph.base(), graph.start(), graph.start() + firstGap);
  }

  /** One turn of a circle, whose first wait is the one that follows its last move. */
  static Route ofRotation(PartGraph part, int[] tours, long firstDeparture) {
    TourGraph graph = part.graph();
    int last = tours[tours.length - 1];
    long firstWait = graph.gap(last, tours[0]) - graph.runBetween(last, tours[0]);
    int camp = graph.from(tours[0]);
    return new Route(graph, part, tours, camp, camp, firstDeparture - firstWait, firstDeparture);
  }

  /** A block that runs once. Any run from a depot arrives just as its first tour leaves. */
  static Route ofBlock(PartGraph part, int[] tours) {
    TourGraph graph = part.graph();
    int first = graph.from(tours[0]);
    int startCamp = part.pullOutDepot(first);
    int endCamp = part.pullInDepot(graph.to(tours[tours.length - 1]));
    long departure = graph.departure(tours[0]);
    long start = departure - graph.runTime(startCamp, first);
    return new Route(graph, part, tours, startCamp, endCamp, start, departure);
  }

  /** A copy of the tours in the order they are taken. */
  public int[] tours() {
    return part == null ? tours.clone() : Arrays.stream(tours).map(part::globalTour).toArray();
  }

  /** The legs and, before, between and after them, any empty runs. */
  public Iterable<Move> moves() {
    return Moves::new;
  }

  /** The legs alone. */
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
        return moves.next() instanceof Leg leg ? leg : (Leg) moves.next();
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
      Move move = camp == target ? ride() : runTo(target);
      now = move.arrive();
      return move;
    }

    private EmptyRun runTo(int to) {
      int from = camp;
      camp = to;
      return new EmptyRun(campInWhole(from), campInWhole(to), now, now + graph.runTime(from, to));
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
      int number = part == null ? tour : part.globalTour(tour);
      return new Leg(number, campInWhole(from), campInWhole(camp), depart - now, depart, arrive);
    }

    private int campInWhole(int camp) {
      return part == null ? camp : part.globalCamp(camp);
    }
  }
}
