package mountaintour.application.assemble;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import mountaintour.application.Position;
import mountaintour.application.draft.NamedStops;
import mountaintour.application.draft.TimetableDraft;

/**
 * The camps that the input's stops are grouped into. Camps are numbered from 0, in order of first
 * appearance in the input.
 */
interface Camps extends Places {
  /**
   * The default distance within which the stops of a GTFS feed are joined into one camp. Many feeds
   * have a separate stop for each side of the road.
   */
  int DEFAULT_WITHIN_METRES = 200;

  static Camps of(TimetableDraft draft, Stations stations, Parts parts, OptionalInt within) {
    return isEachStopACamp(draft, within)
        ? new StopsAsCamps(draft)
        : new JoinedCamps(draft, stations, parts, within.orElse(DEFAULT_WITHIN_METRES));
  }

  /**
   * Returns whether each stop becomes a camp of its own. This holds for stops that are identified
   * by name, as in a table, because a name stands for a whole place. Named stops are joined only if
   * they have positions and the user gives {@code --within}.
   */
  static boolean isEachStopACamp(TimetableDraft draft, OptionalInt within) {
    return draft.stops() instanceof NamedStops
        && (within.orElse(0) == 0 || !draft.stops().hasPositions());
  }

  /** Returns the camp that a table row or feed trip leaves from, given its index {@code entry}. */
  int from(int entry);

  /** Returns the camp that a table row or feed trip arrives at, given its index {@code entry}. */
  int to(int entry);

  /** Returns the first stop of {@code camp}, which gives the camp its name. */
  int firstStop(int camp);

  /**
   * Camps for input in which no stops are joined: camp {@code i} is stop {@code i}, in every part.
   * This view of the draft needs no memory of its own.
   */
  record StopsAsCamps(TimetableDraft draft) implements Camps {
    @Override
    public int count() {
      return draft.stops().count();
    }

    @Override
    public String name(int camp) {
      return draft.stops().name(camp);
    }

    @Override
    public Optional<Position> position(int camp) {
      return draft.stops().position(camp);
    }

    @Override
    public Map<Integer, Set<Integer>> findByName(String name) {
      List<Integer> stops = draft.stops().findByName(name);
      return stops.isEmpty() ? Map.of() : Map.of(0, Set.copyOf(stops));
    }

    @Override
    public int from(int entry) {
      return draft.from(entry);
    }

    @Override
    public int to(int entry) {
      return draft.to(entry);
    }

    @Override
    public int firstStop(int camp) {
      return camp;
    }
  }
}
