package mountaintour.application.draft;

import java.util.List;
import java.util.Optional;
import mountaintour.application.Position;

/**
 * The places where a draft's tours begin and end, numbered as they first appear. A <em>stop</em> is
 * a place as the input gives it. One or more stops become a camp.
 */
public sealed interface Stops permits NamedStops, ListedStops {
  /** The number of the stop that a tour names so. */
  int number(String written);

  int count();

  /** Stops with the same station are always one camp. A stop that has none is its own. */
  String station(int stop);

  /** The station's name. */
  String name(int stop);

  /** The station's position. */
  Optional<Position> position(int stop);

  /** Whether any stop has a position. */
  boolean hasPositions();

  /** Is empty unless the stops' clocks differ, and this one's is known. */
  Optional<StopClock> clock(int stop);

  /** The stops that a user may mean by a name. */
  List<Integer> called(String name);
}
