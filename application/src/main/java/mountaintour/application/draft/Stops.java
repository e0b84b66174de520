package mountaintour.application.draft;

import java.util.List;
import java.util.Optional;
import mountaintour.application.Position;

/**
 * The stops at which the tours of an input begin and end, numbered from 0 in order of first
 * appearance. A <em>stop</em> is a place exactly as the input gives it, such as one platform. Camps
 * are later formed from single stops or from groups of nearby stops.
 */
public sealed interface Stops permits NamedStops, ListedStops {
  /**
   * The details of a stop that is part of a larger station, such as one platform. The id, name and
   * position are the stop's own, not the station's.
   *
   * @param stationIsMissing whether the input refers to the station without defining it
   */
  record Member(String id, String name, Optional<Position> position, boolean stationIsMissing) {}

  /** Returns the number of a stop, given the name or id by which a tour refers to it. */
  int numberOf(String identifier);

  int count();

  /**
   * Returns the id of the station that {@code stop} belongs to, or the stop's own id if it belongs
   * to no station.
   */
  default String stationId(int stop) {
    return name(stop);
  }

  /**
   * Returns the name of the station that {@code stop} belongs to, or the stop's own name if it
   * belongs to no station.
   */
  String name(int stop);

  /**
   * Returns the position of the station that {@code stop} belongs to, or the stop's own position if
   * it belongs to no station.
   */
  Optional<Position> position(int stop);

  /**
   * Returns the details of {@code stop} as a member of a larger station, such as the platform's own
   * name and position. Returns empty if the stop belongs to no station.
   */
  default Optional<Member> member(int stop) {
    return Optional.empty();
  }

  /** Returns whether any stop has a position. */
  boolean hasPositions();

  /**
   * Returns the time zone of {@code stop}. Returns empty if all stops share one time zone, or if
   * this stop's zone is unknown.
   */
  default Optional<StopClock> clock(int stop) {
    return Optional.empty();
  }

  /** Returns the numbers of all stops that the user may mean by {@code name}. */
  List<Integer> findByName(String name);

  /** Returns all stops that the input lists under the name or id {@code name}, used or not. */
  default List<ListedStops.Station> findListedStops(String name) {
    return List.of();
  }
}
