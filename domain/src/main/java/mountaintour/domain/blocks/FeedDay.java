package mountaintour.domain.blocks;

import java.util.function.Consumer;

/**
 * A set of dates on which a feed runs the same tours, such as all ordinary weekdays. The tours are
 * loaded on demand, so that only one day's tours are in memory at a time.
 *
 * @param <X> the exception that is thrown if the day's tours cannot be loaded or run
 */
public interface FeedDay<X extends Exception> {
  int dateCount();

  int tourCount();

  /**
   * Loads the day's tours and passes them to {@code action}.
   *
   * @throws X if the tours cannot be loaded. An implementation may also throw {@code X} in place of
   *     a {@link mountaintour.domain.NoDepotException} from {@code action}, which means that a
   *     block begins or ends out of reach of every depot.
   */
  void withTours(Consumer<ServiceDay> action) throws X;
}
