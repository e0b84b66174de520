package mountaintour.application.draft;

import java.util.List;
import java.util.Optional;
import mountaintour.application.Position;

/**
 * The stops at which the tours of an input begin and end, numbered from 0 in order of first
 * appearance. A <em>stop</em> is a place exactly as the input gives it. One or more stops later
 * become a camp.
 */
public sealed interface Stops permits NamedStops, ListedStops {
  /**
   * The id, name and position of a stop itself, for a stop that belongs to a parent station.
   *
   * @param stationIsMissing whether the input refers to the parent station but does not list it
   */
  record Member(String id, String name, Optional<Position> position, boolean stationIsMissing) {}

  /** Returns the number of a stop, given the name or id by which a tour refers to it. */
  int numberOf(String identifier);

  int count();

  /**
   * Returns the id of the parent station of {@code stop}. A stop without a parent counts as its own
   * station.
   */
  String stationId(int stop);

  /**
   * Returns the name of the parent station of {@code stop}, or of the stop itself if it has no
   * parent.
   */
  String name(int stop);

  /**
   * Returns the position of the parent station of {@code stop}, or of the stop itself if it has no
   * parent.
   */
  Optional<Position> position(int stop);

  /**
   * Returns the id, name and position of {@code stop} itself if it has a parent station, and
   * otherwise empty.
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

  /**
   * Finds a stop that the input lists under the name or id {@code name}, even if no tour begins or
   * ends there.
   */
  default Optional<ListedStops.Station> findListedStop(String name) {
    return Optional.empty();
  }
}
