package mountaintour.application.assemble;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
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
  public SortedMap<Integer, Integer> findByName(String name) {
    List<Integer> stops = draft.stops().findByName(name);
    return stops.isEmpty() ? new TreeMap<>() : Places.inEveryPart(stops.get(0));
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
