package mountaintour.domain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.fleet.PartPairing;
import mountaintour.domain.graph.TourGraph;
import org.jspecify.annotations.Nullable;

/**
 * A cycle of tours that vehicles run one after another, over and over. A rotation that lasts k
 * periods needs k vehicles: a three-day rotation has three vehicles, each one day behind the
 * previous one. If the tours {@linkplain Timetable#runsOnce run once}, a rotation is not a cycle,
 * but simply the block of one vehicle.
 */
public final class Rotation {
  private final String part;
  private final Route route;
  private final int period;
  private final int blockStart;
  private final long firstVehicle;
  private final long vehicles;
  private final boolean runsOnce;

  /**
   * Creates a rotation that runs {@code tours} in the given order.
   *
   * @param tours the tours, starting with the one that leaves soonest after {@code blockStart}
   * @param blockStart the time within the period at which blocks begin
   * @param firstVehicle the lowest vehicle number in this rotation. For example, a rotation that
   *     needs three vehicles uses vehicles 5, 6 and 7 if this is 5.
   */
  Rotation(PartPairing pairing, int[] tours, int blockStart, long firstVehicle) {
    PartGraph part = pairing.part();
    TourGraph graph = part.graph();
    this.part = part.name();
    this.blockStart = blockStart;
    this.firstVehicle = firstVehicle;
    period = graph.period();
    runsOnce = part.runsOnce();
    route =
        runsOnce
            ? Route.ofBlock(pairing, tours)
            : Route.ofRotation(
                pairing, tours, (long) blockStart + graph.waitFor(blockStart, tours[0]));
    long time = 0;
    for (Move move : route.moves()) {
      time += move.waiting() + move.arrive() - move.depart();
    }
    vehicles = runsOnce ? 1 : time / period;
  }

  /**
   * Returns the name of the part that this rotation's tours belong to, or the empty string if they
   * are in no part.
   */
  public String part() {
    return part;
  }

  /**
   * Returns the number of vehicles that this rotation needs, which is also its number of blocks.
   */
  public long vehicles() {
    return vehicles;
  }

  /**
   * Returns the route that a vehicle follows as it goes once through all the tours of this
   * rotation. The times are those of the vehicle that runs the rotation's first block in the first
   * period.
   */
  public Route route() {
    return route;
  }

  /**
   * Returns the {@linkplain Block#vehicle number of the vehicle} whose block contains {@code leg}.
   *
   * @param leg a leg of this rotation's {@link #route}
   */
  public long vehicleOf(Leg leg) {
    return firstVehicle + (leg.depart() - blockStart) / period;
  }

  /**
   * Returns this rotation's route divided into one block for each vehicle. The blocks are created
   * lazily, during iteration.
   */
  public Iterable<Block> blocks() {
    return runsOnce ? List.of(onlyBlock()) : BlockIterator::new;
  }

  private Block onlyBlock() {
    List<Move> moves = new ArrayList<>();
    route.moves().forEach(moves::add);
    return new Block(firstVehicle, firstVehicle, moves.get(0).from(), List.of(), moves);
  }

  @Override
  @SuppressWarnings("exports") // users of this module need not have JSpecify
  public boolean equals(@Nullable Object other) {
    return other instanceof Rotation that && values().equals(that.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  private List<Object> values() {
    return List.of(part, period, blockStart, firstVehicle, route);
  }

  @Override
  public String toString() {
    return "Rotation[vehicles=" + vehicles + ", " + route + "]";
  }

  /** Divides a repeating rotation into blocks, each of which covers one period. */
  private final class BlockIterator implements Iterator<Block> {
    private final Deque<Move> remaining = new ArrayDeque<>();
    // The last leg before the next block, and the empty run after that leg if there is one.
    private final List<Move> latestMoves = new ArrayList<>();
    private long blockIndex;

    BlockIterator() {
      for (Move move : route.moves()) {
        remaining.add(move);
        remember(move.earlierBy(vehicles * period));
      }
    }

    @Override
    public boolean hasNext() {
      return blockIndex < vehicles;
    }

    @Override
    public Block next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      long vehicle = firstVehicle + blockIndex;
      long shift = blockIndex++ * period;
      int camp = latestMoves.get(latestMoves.size() - 1).to();
      List<Move> unfinished =
          latestMoves.stream()
              .map(move -> move.earlierBy(shift))
              .filter(move -> move.arrive() > blockStart)
              .toList();
      List<Move> moves = new ArrayList<>();
      while (!remaining.isEmpty()
          && !(remaining.element() instanceof Leg leg && vehicleOf(leg) > vehicle)) {
        remember(remaining.element());
        moves.add(remaining.remove().earlierBy(shift));
      }
      return new Block(vehicle, firstVehicle + blockIndex % vehicles, camp, unfinished, moves);
    }

    private void remember(Move move) {
      if (move instanceof Leg) {
        latestMoves.clear();
      }
      latestMoves.add(move);
    }
  }
}
