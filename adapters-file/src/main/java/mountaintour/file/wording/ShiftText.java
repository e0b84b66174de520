package mountaintour.file.wording;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import mountaintour.application.Case;
import mountaintour.application.Printable;
import mountaintour.application.report.CaseTimes;
import mountaintour.domain.Leg;
import mountaintour.domain.Move;
import mountaintour.domain.ShiftedFleet;
import mountaintour.file.text.Moment;

/**
 * The details of one shifted tour as display text, with control characters replaced.
 *
 * @param was the original departure, as a time of the day or week
 * @param now the departure after the shift
 * @param by the size and direction of the shift, such as {@code 2 min earlier}
 */
public record ShiftText(String tour, String from, String was, String now, String by) {
  /**
   * Describes how the departure of {@code tour} was shifted. The timetable in {@code solved} must
   * be the one after shifting, not the original.
   */
  public static ShiftText of(Case solved, int tour) {
    int shift = solved.names().shift(tour);
    long departure = solved.timetable().departure(tour);
    return new ShiftText(
        MoveText.tour(solved.names(), tour),
        Printable.of(solved.names().camp(solved.timetable().from(tour))),
        Moment.of(solved, departure - shift).inPeriod(),
        Moment.of(solved, departure).inPeriod(),
        solved.unit().readable(Math.abs(shift)) + (shift < 0 ? " earlier" : " later"));
  }

  /**
   * Describes how the departure of a leg was shifted. Returns empty if {@code move} is an empty
   * run, or a leg whose tour was not shifted.
   */
  public static Optional<ShiftText> of(Case solved, Move move) {
    return move instanceof Leg leg && solved.names().shift(leg.tour()) != 0
        ? Optional.of(of(solved, leg.tour()))
        : Optional.empty();
  }

  /** Describes all shifted tours, in order of their new departure times. */
  public static Stream<ShiftText> all(Case solved, ShiftedFleet shifted) {
    return shifted.shiftedTours().stream()
        .sorted(
            Comparator.comparingLong(tour -> CaseTimes.atTerminals(solved, tour).firstDeparture()))
        .map(tour -> of(solved, tour));
  }
}
