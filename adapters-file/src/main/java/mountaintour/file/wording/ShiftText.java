package mountaintour.file.wording;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import mountaintour.application.Case;
import mountaintour.application.Printable;
import mountaintour.domain.Leg;
import mountaintour.domain.Move;
import mountaintour.domain.ShiftedFleet;
import mountaintour.file.text.Moment;

/**
 * A tour's shift in words that are safe to print. Its times are those within the period.
 *
 * @param by as in {@code 2 min earlier}
 */
public record ShiftText(String tour, String from, String was, String now, String by) {
  /** Takes a case with its tours at their new times. */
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

  /** Is empty for an empty run, and for a tour that is not shifted. */
  public static Optional<ShiftText> of(Case solved, Move move) {
    return move instanceof Leg leg && solved.names().shift(leg.tour()) != 0
        ? Optional.of(of(solved, leg.tour()))
        : Optional.empty();
  }

  /** The shifted tours in order of their new times. */
  public static Stream<ShiftText> all(Case solved, ShiftedFleet shifted) {
    return shifted.shiftedTours().stream()
        .sorted(Comparator.comparingInt(solved.timetable()::departure))
        .map(tour -> of(solved, tour));
  }
}
