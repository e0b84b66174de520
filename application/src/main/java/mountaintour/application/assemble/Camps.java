package mountaintour.application.assemble;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import mountaintour.application.Position;
import mountaintour.application.draft.NamedStops;
import mountaintour.application.draft.TimetableDraft;

/** The camps that a draft's stops become, numbered as they first appear. */
interface Camps extends Places {
  /**
   * How near a feed's stops must be to make one camp, unless the user says. Many feeds have a stop
   * for each side of the road.
   */
  int DEFAULT_WITHIN_METRES = 200;

  static Camps of(TimetableDraft draft, Stations stations, Parts parts, OptionalInt within) {
    return isEachStopACamp(draft, within)
        ? new StopsAsCamps(draft)
        : new JoinedCamps(draft, stations, parts, within.orElse(DEFAULT_WITHIN_METRES));
  }

  /** A name stands for a whole place, so named stops are joined only on request. */
  static boolean isEachStopACamp(TimetableDraft draft, OptionalInt within) {
    return draft.stops() instanceof NamedStops
        && (within.orElse(0) == 0 || !draft.stops().hasPositions());
  }

  /** The camp that an entry leaves. */
  int from(int entry);

  int to(int entry);

  /** The stop that the camp is called after. */
  int firstStop(int camp);

  /**
   * Each stop is a camp, under the same number and in every part. This needs no memory of its own.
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
