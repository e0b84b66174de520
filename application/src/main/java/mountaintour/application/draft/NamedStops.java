package mountaintour.application.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mountaintour.application.Position;

/**
 * The stops of an input that refers to its stops by name, as a table does. Names that differ only
 * in letter case, white space or Unicode form mean the same stop, which is displayed with the first
 * spelling seen.
 */
public final class NamedStops implements Stops {
  private static final int AMBIGUOUS = -1;

  private final List<String> names = new ArrayList<>();
  // Holds each NameKey, and also each spelling seen, so that a key is computed once per spelling.
  private final Map<String, Integer> numbersByName = new HashMap<>();
  private final Map<String, Integer> aliases = new HashMap<>();
  // These two maps are keyed by NameKey, because a value may be set before its stop is added.
  private final Map<String, Position> positions = new HashMap<>();
  private final Map<String, StopClock> clocks = new HashMap<>();

  /** Returns the number of the stop called {@code name}, and adds the stop if the name is new. */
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

  /**
   * Lets the user also refer to the stop called {@code name} as {@code alias}. An alias that is
   * given to two different stops refers to neither.
   */
  public void addAlias(String name, String alias) {
    for (int stop : findByName(name)) {
      String key = NameKey.of(alias);
      aliases.put(key, aliases.getOrDefault(key, stop) == stop ? stop : AMBIGUOUS);
    }
  }

  @Override
  public int count() {
    return names.size();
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

  /**
   * Finds the stop called {@code name}, or failing that, the stop that has {@code name} as an
   * {@linkplain #addAlias alias}. Returns a list of that one stop, or an empty list if there is
   * none.
   */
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
