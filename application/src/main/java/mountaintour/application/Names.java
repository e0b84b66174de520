package mountaintour.application;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The names and other descriptive details that an input gives to the camps and tours of a
 * timetable. Camps and tours are identified by their numbers in the timetable, starting at 0.
 *
 * <p>All text comes from the user's file and may contain any character, so an output format must
 * escape the text or pass it through {@link Printable#of}.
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
   * Returns the ids of the transit lines ("routes" in GTFS) that are called {@code name}. A line
   * can be found by its long name, for example. All lines of the input are searched, even lines
   * that have no tours in this timetable.
   */
  default List<String> feedRoutesCalled(String name) {
    return List.of();
  }

  /**
   * Returns whether a tour called {@code name} runs on any date of the input, not just on the dates
   * of this timetable. Always returns false unless the input was read with {@code --all-dates}.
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
   * Returns the input's own id of the block that a tour is in, if the question {@linkplain
   * Question#keepsBlocks keeps blocks}. Otherwise, or if the tour is in no block, returns the empty
   * string.
   */
  default String blockId(int tour) {
    return "";
  }

  /**
   * Returns the {@linkplain #label label} of every transit line of the input, keyed by the line's
   * id, even if it has no tours in this timetable. The map is empty if the input has no list of
   * lines.
   */
  default Map<String, String> feedRouteLabels() {
    return Map.of();
  }

  /**
   * Returns a caption to show with the result, or the empty string. The caption says what was
   * selected from the input and what was assumed, such as the date chosen from a GTFS feed. It is
   * meant for people who see only the result and not the program's notes.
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
   * Returns the colour, as 0xRRGGBB, of the {@linkplain mountaintour.domain.Timetable#feedRoute
   * transit line} whose id is {@code feedRoute}, or empty if the input gives no colour.
   */
  default OptionalInt colour(String feedRoute) {
    return OptionalInt.empty();
  }

  /**
   * Returns the number of days between the day on which the input lists a tour and the day on which
   * the tour leaves. For example, a tour listed on Monday at 25:10 leaves on Tuesday at 01:10, so
   * the result is 1. A weekly timetable counts weeks instead of days, from a Monday. If it runs
   * once from a Saturday, the tours of Monday to Friday therefore give 1.
   */
  default int periodsAfterService(int tour) {
    return 0;
  }

  /**
   * Returns the time in a fleet's plan that corresponds to time 0 of the input. Subtract it from
   * the time of a move before you show that time as a number.
   *
   * <p>The result is 0 unless the timetable runs once and a tour leaves before time 0, because of a
   * shift or a time zone. All tours are then delayed by whole periods, since none can have a
   * negative time.
   */
  default long timeOrigin() {
    return 0;
  }

  /**
   * Returns the dates on which this timetable applies, in ascending order. On each of them, the
   * input has exactly these tours. The list is empty unless the input was read with {@code
   * --all-dates}.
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
   * Returns statistics of the blocks that the input file already contains, such as those in a GTFS
   * {@code block_id} column, or empty if it contains none.
   */
  default Optional<PublishedBlocks> published() {
    return Optional.empty();
  }
}
