package mountaintour.application;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What the input calls its camps and tours. The text is the user's, so escape it on output. */
public interface Names {
  /** Camps called 1, 2, 3 and so on, and tours without names. */
  static Names numbered() {
    return numbered("");
  }

  /** As {@link #numbered()}, with a {@linkplain #title title}. */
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

  String camp(int camp);

  /** The tour's name, or the empty string. */
  String tour(int tour);

  /**
   * The ids of the input's feed routes that answer to a name, such as their long one, whether or
   * not they run in this timetable.
   */
  default List<String> feedRoutesCalled(String name) {
    return List.of();
  }

  /** Whether the input was read for all its {@link #dates}, and has a tour of this name on any. */
  default boolean hasTourOnAnyDate(String name) {
    return false;
  }

  /** How much later than in the input the tour leaves, if it was shifted; negative if earlier. */
  default int shift(int tour) {
    return 0;
  }

  /** What passengers know the tour by, such as a bus line's number; or the empty string. */
  default String label(int tour) {
    return "";
  }

  /**
   * What was chosen of the input and assumed about it, such as a feed's date, for a reader who has
   * only the result; or the empty string.
   */
  default String caption() {
    return "";
  }

  /** What the timetable is called, such as its agency's name; or the empty string. */
  default String title() {
    return "";
  }

  default Optional<Position> position(int camp) {
    return Optional.empty();
  }

  /**
   * The colour, as 0xRRGGBB, of a {@linkplain mountaintour.domain.Timetable#feedRoute feed route}.
   */
  default OptionalInt colour(String feedRoute) {
    return OptionalInt.empty();
  }

  /**
   * How many periods before its departure's own the input lists the tour under: 1 for a trip at
   * 25:10, which leaves at 01:10 but belongs to the service of the day before.
   */
  default int periodsAfterService(int tour) {
    return 0;
  }

  /**
   * The dates on which just these tours run, in order, if the input was read for all its dates;
   * otherwise none.
   */
  default List<LocalDate> dates() {
    return List.of();
  }

  /** How long the vehicle stands at the tour's first stop before it leaves, if the input says. */
  default int dwellBefore(int tour) {
    return 0;
  }

  /** How long it stands at the last stop after it has arrived, likewise. */
  default int dwellAfter(int tour) {
    return 0;
  }

  default Optional<PublishedBlocks> published() {
    return Optional.empty();
  }
}
