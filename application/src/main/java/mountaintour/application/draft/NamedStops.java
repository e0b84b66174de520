package mountaintour.application.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mountaintour.application.Position;

/**
 * Stops that are told apart by the {@link NameKey} of their names, as in a table. Each is spelled
 * as it first is.
 */
public final class NamedStops implements Stops {
  private static final int AMBIGUOUS = -1;

  private final List<String> names = new ArrayList<>();
  // By key, and also by each spelling met, which saves working out its key again.
  private final Map<String, Integer> numbersByName = new HashMap<>();
  private final Map<String, Integer> aliases = new HashMap<>();
  // These two are by key, since their stop may be yet to come.
  private final Map<String, Position> positions = new HashMap<>();
  private final Map<String, StopClock> clocks = new HashMap<>();

  /** A new name makes a new stop. */
  @Override
  public int numberOf(String name) {
    Integer number = numbersByName.get(name);
    if (number == null) {
      String key = NameKey.of(name);
      number = numbersByName.getOrDefault(key, names.size());
      if (number == names.size()) {
        names.add(NameKey.displayForm(name));
        numbersByName.put(key, number);
      }
      numbersByName.put(name, number);
    }
    return number;
  }

  public void setPosition(String name, Position position) {
    List<Integer> known = findByName(name);
    positions.put(NameKey.of(known.isEmpty() ? name : name(known.get(0))), position);
  }

  public void setClock(String name, StopClock clock) {
    clocks.put(NameKey.of(name), clock);
  }

  /** Gives a stop another name. One that two stops share names neither. */
  public void addAlias(String name, String alias) {
    for (int stop : findByName(name)) {
      aliases.merge(
          NameKey.of(alias),
          stop,
          (existing, added) -> existing.equals(added) ? existing : AMBIGUOUS);
    }
  }

  @Override
  public int count() {
    return names.size();
  }

  @Override
  public String stationId(int stop) {
    return name(stop);
  }

  @Override
  public String name(int stop) {
    return names.get(stop);
  }

  @Override
  public Optional<Position> position(int stop) {
    return lookUp(positions, stop);
  }

  @Override
  public boolean hasPositions() {
    return !positions.isEmpty();
  }

  @Override
  public Optional<StopClock> clock(int stop) {
    return lookUp(clocks, stop);
  }

  /** At most one. A stop's own name comes before another's alias. */
  @Override
  public List<Integer> findByName(String name) {
    String key = NameKey.of(name);
    int stop = numbersByName.getOrDefault(key, aliases.getOrDefault(key, AMBIGUOUS));
    return stop == AMBIGUOUS ? List.of() : List.of(stop);
  }

  private <T> Optional<T> lookUp(Map<String, T> byKey, int stop) {
    return byKey.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(byKey.get(NameKey.of(name(stop))));
  }
}
