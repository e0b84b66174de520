package mountaintour.application.assemble;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mountaintour.application.Position;
import mountaintour.application.draft.TimetableDraft;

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
