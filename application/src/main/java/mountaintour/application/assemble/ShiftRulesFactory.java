package mountaintour.application.assemble;

import static mountaintour.application.Printable.quoted;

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
import mountaintour.application.ShiftOptions;
import mountaintour.application.Unit;
import mountaintour.application.draft.NameKey;
import mountaintour.domain.ShiftRules;
import mountaintour.domain.Timetable;

/**
 * Converts the user's options for shifting tours into the {@link ShiftRules} that the solver takes.
 * The options refer to tours and transit lines by name, whereas the rules refer to tours by number.
 */
public final class ShiftRulesFactory {
  private static final int STEP_SECONDS = 60;

  private ShiftRulesFactory() {}

  /**
   * Returns a builder of the rules for shifting the tours of {@code input}, in steps of one minute.
   * Trips that a timed transfer names keep their times.
   *
   * @throws InputException if the times of {@code input} are in whole hours, or if {@code options}
   *     forbids shifting a tour or transit line that does not exist
   */
  public static ShiftRules.Builder create(Case input, ShiftOptions options) throws InputException {
    if (input.unit() != Unit.SECOND) {
      String prefix = input.numbered() ? "case " + input.number() + ": " : "";
      throw new InputException(
          0, prefix + "--shift needs times in minutes, but this input counts whole hours");
    }
    ShiftRules.Builder rules = ShiftRules.builder((int) options.most().toSeconds(), STEP_SECONDS);
    options.save().ifPresent(rules::save);
    if (input.names() instanceof DraftNames names) {
      names.timedTours().forEach(rules::fix);
    }
    if (!options.fixed().isEmpty()) {
      TourFinder finder = new TourFinder(input);
      for (String name : options.fixed()) {
        finder.findTours(name).forEach(rules::fix);
      }
    }
    return rules;
  }

  /**
   * Looks up tours by a name that the user typed, which may be the name of a single tour or of a
   * whole transit line.
   */
  private static final class TourFinder {
    private final Timetable timetable;
    private final Names names;
    private final Map<String, List<Integer>> byName; // keyed by NameKey
    private final Map<String, List<Integer>> byLabel; // keyed by NameKey
    private final Map<String, List<Integer>> byFeedRoute;

    TourFinder(Case input) {
      timetable = input.timetable();
      names = input.names();
      byName = indexTours(tour -> NameKey.of(nameOrNumber(tour)));
      byLabel = indexTours(tour -> NameKey.of(names.label(tour)));
      byFeedRoute = indexTours(timetable::feedRoute);
    }

    /**
     * Returns the tours that are called {@code name}, together with all tours on a transit line of
     * that name. An unnamed tour matches its own number, counted from 1. Returns an empty list if
     * the tour or line exists but does not run on the dates of this timetable.
     *
     * @throws InputException if the input has no tour or line of that name on any date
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
        String message = "--fixed %s matches none of the tours and routes that were read%s";
        throw new InputException(0, message.formatted(quoted(name), suggestName(name)));
      }
      return tours;
    }

    private String nameOrNumber(int tour) {
      return names.tour(tour).isEmpty() ? Integer.toString(tour + 1) : names.tour(tour);
    }

    private String suggestName(String name) {
      Stream<String> known =
          IntStream.range(0, timetable.tours())
              .boxed()
              .flatMap(tour -> Stream.of(names.label(tour), names.tour(tour)));
      return Spelling.findClosest(name, known.distinct().filter(other -> !other.isEmpty()))
          .map(other -> ". " + Spelling.didYouMean(other))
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
}
