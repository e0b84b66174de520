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
 * The camps of one timetable. Each camp consists of one or more of the stops that the input names.
 * Camps are numbered from 0, in order of first appearance in the input.
 */
interface Camps extends Places {
  /**
   * The default distance within which stops are joined into one camp, for input in the GTFS transit
   * format. Joining is needed because such input often has a separate stop for each side of a road.
   */
  int DEFAULT_WITHIN_METRES = 200;

  static Camps of(TimetableDraft draft, Stations stations, Parts parts, OptionalInt within) {
    return isEachStopACamp(draft, within)
        ? new StopsAsCamps(draft)
        : new JoinedCamps(draft, stations, parts, within.orElse(DEFAULT_WITHIN_METRES));
  }

  /**
   * Returns whether each stop of the input becomes a separate camp, rather than being joined with
   * nearby stops. This is true for input that gives stops by name, such as a table, unless the
   * stops have positions and the user asks for joining with {@code --within}.
   */
  static boolean isEachStopACamp(TimetableDraft draft, OptionalInt within) {
    return draft.stops() instanceof NamedStops
        && (within.orElse(0) == 0 || !draft.stops().hasPositions());
  }

  /** Returns the origin camp of the input row or trip whose index is {@code entry}. */
  int from(int entry);

  /** Returns the destination camp of the input row or trip whose index is {@code entry}. */
  int to(int entry);

  /**
   * Returns the first of the stops that were joined to form {@code camp}. The camp is named after
   * that stop.
   */
  int firstStop(int camp);

  /**
   * The camps of an input in which no stops are joined, so that camp {@code i} is simply stop
   * {@code i}. Every method reads directly from {@code draft}, so nothing is copied.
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
