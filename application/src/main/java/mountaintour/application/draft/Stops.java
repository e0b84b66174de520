package mountaintour.application.draft;

import java.util.List;
import java.util.Optional;
import mountaintour.application.Position;

/**
 * The places where a draft's tours begin and end, numbered as they first appear. A <em>stop</em> is
 * a place as the input gives it. One or more stops become a camp.
 */
public sealed interface Stops permits NamedStops, ListedStops {
  /**
   * A stop that belongs to a station, as the input gives the stop itself.
   *
   * @param stationIsMissing whether the input names the station but does not list it
   */
  record Member(String id, String name, Optional<Position> position, boolean stationIsMissing) {}

  /** The number of the stop that a tour names so. */
  int numberOf(String identifier);

  int count();

  /** The id of the stop's station. A stop that has none is its own. */
  String stationId(int stop);

  /** The station's name. */
  String name(int stop);

  /** The station's position. */
  Optional<Position> position(int stop);

  /** Is empty for a stop that is its own station. */
  default Optional<Member> member(int stop) {
    return Optional.empty();
  }

  /** Whether any stop has a position. */
  boolean hasPositions();

  /** Is empty unless the stops' clocks differ, and this one's is known. */
  default Optional<StopClock> clock(int stop) {
    return Optional.empty();
  }

  /** The stops that a user may mean by a name. */
  List<Integer> findByName(String name);

  /** A stop that the input lists under this name, though no tour need begin or end there. */
  default Optional<ListedStops.Station> findListedStop(String name) {
    return Optional.empty();
  }
}
