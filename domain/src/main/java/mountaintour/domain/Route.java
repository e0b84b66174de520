package mountaintour.domain;

import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.stream.Collectors;
import mountaintour.domain.fleet.PartSchedule;
import mountaintour.domain.graph.TourGraph;
import org.jspecify.annotations.Nullable;

/**
 * Tours in the order they are taken, ending where they began: all of them for a {@link Solution},
 * and some for a {@link Rotation}. A block that runs once may end elsewhere. Legs are made as they
 * are asked for, so a long route stays small. Two routes are equal if their moves are.
 */
public final class Route implements Iterable<Leg> {
  private static final int TOURS_SHOWN = 20;

  private final TourGraph schedule;
  private final @Nullable PartSchedule
      part; // if present, the schedule and its numbers are this part's
  private final int[] tours;
  private final int home;
  private final int finish;
  private final long start;
  private final long firstDeparture;

  private Route(
      TourGraph schedule,
      @Nullable PartSchedule part,
      int[] tours,
      int home,
      int finish,
      long start,
      long firstDeparture) {
    this.schedule = schedule;
    this.part = part;
    this.tours = tours;
    this.home = home;
    this.finish = finish;
    this.start = start;
    this.firstDeparture = firstDeparture;
  }

  /** The trip from the base, at the start time. */
  static Route fromBase(TourGraph schedule, int[] tours) {
    long firstGap = schedule.gap(schedule.virtualTour(), tours[0]);
    return new Route(
        schedule,
        null,
        tours,
        schedule.base(),
        schedule.base(),
        schedule.start(),
        schedule.start() + firstGap);
  }

  /** One turn of a circle, whose first wait is the one that follows its last move. */
  static Route circle(PartSchedule part, int[] tours, long firstDeparture) {
    TourGraph schedule = part.schedule();
    int last = tours[tours.length - 1];
    long firstWait = schedule.gap(last, tours[0]) - schedule.runBetween(last, tours[0]);
    int home = schedule.from(tours[0]);
    return new Route(schedule, part, tours, home, home, firstDeparture - firstWait, firstDeparture);
  }

  /** A block that runs once. Any run from a depot arrives just as its first tour leaves. */
  static Route once(PartSchedule part, int[] tours) {
    TourGraph schedule = part.schedule();
    int first = schedule.from(tours[0]);
    int home = part.homeBefore(first);
    int finish = part.homeAfter(schedule.to(tours[tours.length - 1]));
    long departure = schedule.departure(tours[0]);
    return new Route(
        schedule, part, tours, home, finish, departure - schedule.run(home, first), departure);
  }

  /** A copy of the tours in the order they are taken. */
  public int[] tours() {
    return part == null ? tours.clone() : Arrays.stream(tours).map(part::tourInWhole).toArray();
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
        return moves.taken < tours.length;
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
        .limit(TOURS_SHOWN)
        .mapToObj(Integer::toString)
        .collect(
            Collectors.joining(", ", "Route[tours ", tours.length > TOURS_SHOWN ? ", ...]" : "]"));
  }

  private final class Moves implements Iterator<Move> {
    private int taken;
    private int camp = home;
    private long now = start;
    private long nextDeparture = firstDeparture;

    @Override
    public boolean hasNext() {
      return taken < tours.length || camp != finish;
    }

    @Override
    public Move next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      int wanted = taken < tours.length ? schedule.from(tours[taken]) : finish;
      Move move = camp == wanted ? ride() : runTo(wanted);
      now = move.arrive();
      return move;
    }

    private EmptyRun runTo(int to) {
      int from = camp;
      camp = to;
      return new EmptyRun(inWhole(from), inWhole(to), now, now + schedule.run(from, to));
    }

    private Leg ride() {
      int tour = tours[taken++];
      long depart = nextDeparture;
      long arrive = depart + schedule.table().duration(tour);
      if (taken < tours.length) {
        nextDeparture = arrive + schedule.gap(tour, tours[taken]);
      }
      int from = camp;
      camp = schedule.to(tour);
      int number = part == null ? tour : part.tourInWhole(tour);
      return new Leg(number, inWhole(from), inWhole(camp), depart - now, depart, arrive);
    }

    private int inWhole(int camp) {
      return part == null ? camp : part.campInWhole(camp);
    }
  }
}
