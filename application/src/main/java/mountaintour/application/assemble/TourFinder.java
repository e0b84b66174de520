package mountaintour.application.assemble;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Names;
import mountaintour.application.Printable;
import mountaintour.application.draft.NameKey;
import mountaintour.domain.Timetable;

/** Finds the tours that the user means by the name of a tour or of a feed route. */
final class TourFinder {
  private final Timetable timetable;
  private final Names names;
  private final Map<String, List<Integer>> byName; // by its key
  private final Map<String, List<Integer>> byLabel; // likewise
  private final Map<String, List<Integer>> byFeedRoute;

  TourFinder(Case input) {
    timetable = input.timetable();
    names = input.names();
    byName =
        indexTours(
            tour ->
                NameKey.of(
                    names.tour(tour).isEmpty() ? Integer.toString(tour + 1) : names.tour(tour)));
    byLabel = indexTours(tour -> NameKey.of(names.label(tour)));
    byFeedRoute = indexTours(timetable::feedRoute);
  }

  /**
   * A name that both a tour and a feed route have means both, and a tour without a name answers to
   * its number. There may be no tours, if the input has the name only on other dates.
   */
  List<Integer> findTours(String name) throws InputException {
    List<Integer> tours = new ArrayList<>(byName.getOrDefault(NameKey.of(name), List.of()));
    List<Integer> labelled = byLabel.getOrDefault(NameKey.of(name), List.of());
    tours.addAll(labelled);
    List<String> feedRoutes = name.isBlank() ? List.of() : names.feedRoutesCalled(name);
    for (String id : feedRoutes.isEmpty() && labelled.isEmpty() ? List.of(name) : feedRoutes) {
      tours.addAll(byFeedRoute.getOrDefault(id, List.of()));
    }
    if (tours.isEmpty() && feedRoutes.isEmpty() && !names.hasTourOnAnyDate(name)) {
      throw new InputException(
          0,
          "--fixed "
              + Printable.quoted(name)
              + " is no tour or route of those that were read"
              + suggestName(name));
    }
    return tours;
  }

  private String suggestName(String name) {
    Stream<String> known =
        IntStream.range(0, timetable.tours())
            .boxed()
            .flatMap(tour -> Stream.of(names.label(tour), names.tour(tour)));
    return Spelling.findClosest(name, known.distinct().filter(other -> !other.isEmpty()))
        .map(other -> "; did you mean " + Printable.quoted(other) + "?")
        .orElse("");
  }

  private Map<String, List<Integer>> indexTours(IntFunction<String> keyOfTour) {
    Map<String, List<Integer>> tours = new HashMap<>();
    for (int tour = 0; tour < timetable.tours(); tour++) {
      tours.computeIfAbsent(keyOfTour.apply(tour), key -> new ArrayList<>()).add(tour);
    }
    tours.remove("");
    return tours;
  }
}
