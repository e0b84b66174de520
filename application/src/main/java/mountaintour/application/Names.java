package mountaintour.application;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The names and other descriptive details that an input gives to the camps and tours of a
 * timetable. Camps and tours are identified by their numbers in the timetable, starting at 0.
 *
 * <p>All text comes from the user's file, so a writer must escape it or pass it through {@link
 * Printable#of}.
 */
public interface Names {
  /** Returns names in which the camps are called 1, 2, 3 and so on, and the tours have no names. */
  static Names numbered() {
    return numbered("");
  }

  /**
   * Returns names in which the camps are called 1, 2, 3 and so on, the tours have no names, and the
   * timetable has the given {@linkplain #title title}.
   */
  static Names numbered(String title) {
    return new Names() {
      @Override
      public String title() {
        return title;
      }

      @Override
      public String camp(int camp) {
        return Integer.toString(camp + 1);
      }

      @Override
      public String tour(int tour) {
        return "";
      }
    };
  }

  /** Returns the name of a camp. */
  String camp(int camp);

  /** Returns the name of a tour, or the empty string if the tour has no name. */
  String tour(int tour);

  /**
   * Returns the ids of the feed's routes (bus lines, for example) that have the given name, such as
   * their long name. Routes that have no tours in this timetable are included.
   */
  default List<String> feedRoutesCalled(String name) {
    return List.of();
  }

  /**
   * Returns whether the input has a tour with the given name on any date. Returns false unless the
   * input was read for all of its dates.
   */
  default boolean hasTourOnAnyDate(String name) {
    return false;
  }

  /**
   * Returns how much later a shifted tour leaves than the input says, in the timetable's unit. The
   * result is negative if the tour leaves earlier, and 0 if it was not shifted.
   */
  default int shift(int tour) {
    return 0;
  }

  /**
   * Returns the label by which passengers know a tour, such as the number of its bus line, or the
   * empty string if there is none.
   */
  default String label(int tour) {
    return "";
  }

  /**
   * Returns a description of what was selected from the input and what was assumed about it, such
   * as the date chosen from a feed. It is meant for people who see only the result, and may be
   * empty.
   */
  default String caption() {
    return "";
  }

  /**
   * Returns the title of the timetable, such as the name of its agency, or the empty string if
   * there is none.
   */
  default String title() {
    return "";
  }

  /** Returns the geographic position of a camp, or empty if the input does not give it. */
  default Optional<Position> position(int camp) {
    return Optional.empty();
  }

  /**
   * Returns the colour of a {@linkplain mountaintour.domain.Timetable#feedRoute feed route} as
   * 0xRRGGBB, or empty if the input gives no colour.
   */
  default OptionalInt colour(String feedRoute) {
    return OptionalInt.empty();
  }

  /**
   * Returns the number of periods (usually days) by which a tour's departure follows the service
   * day that the input lists the tour under. For example, the result is 1 for a trip listed at
   * 25:10, which leaves at 01:10 on the next day.
   */
  default int periodsAfterService(int tour) {
    return 0;
  }

  /**
   * Returns the dates on which exactly the tours of this timetable run, in ascending order. The
   * list is empty unless the input was read for all of its dates.
   */
  default List<LocalDate> dates() {
    return List.of();
  }

  /**
   * Returns how long the vehicle waits at a tour's first stop before it departs, in the timetable's
   * unit, or 0 if the input does not say.
   */
  default int dwellBefore(int tour) {
    return 0;
  }

  /**
   * Returns how long the vehicle waits at a tour's last stop after it arrives, in the timetable's
   * unit, or 0 if the input does not say.
   */
  default int dwellAfter(int tour) {
    return 0;
  }

  /**
   * Returns statistics of the blocks that the input itself assigns, or empty if it assigns none.
   */
  default Optional<PublishedBlocks> published() {
    return Optional.empty();
  }
}
