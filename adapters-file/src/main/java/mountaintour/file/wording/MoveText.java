package mountaintour.file.wording;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import mountaintour.application.Case;
import mountaintour.application.Names;
import mountaintour.application.Printable;
import mountaintour.domain.Leg;
import mountaintour.domain.Move;
import mountaintour.file.text.Moment;

/**
 * The details of a leg or an empty run as display text, with control characters replaced.
 *
 * @param tour the tour's number, label and name, or {@code empty run} or {@code in depot}
 * @param blockId the id of the kept block that the tour is in, or an empty string
 * @param waiting the wait before departure, or an empty string if there is no wait
 */
public record MoveText(
    String tour,
    String blockId,
    String from,
    String to,
    String waiting,
    String depart,
    String arrive) {
  public static MoveText of(Case solved, Move move) {
    Names names = solved.names();
    return new MoveText(
        move instanceof Leg leg
            ? tour(names, leg.tour())
            : BlockText.isDepotStay(move) ? "in depot" : "empty run",
        move instanceof Leg leg ? Printable.of(names.blockId(leg.tour())) : "",
        Printable.of(names.camp(move.from())),
        Printable.of(names.camp(move.to())),
        move.waiting() == 0 ? "" : solved.unit().readable(move.waiting()),
        Moment.of(solved, move.depart()).toString(),
        Moment.of(solved, move.arrive()).toString());
  }

  /** Returns whether {@code detail}, such as the label, is not empty for at least one tour. */
  public static boolean anyTourHas(Case solved, IntFunction<String> detail) {
    return IntStream.range(0, solved.timetable().tours())
        .anyMatch(tour -> !detail.apply(tour).isEmpty());
  }

  /**
   * Returns the heading for a column of tours, which names the parts of each cell. For example,
   * {@code tour [route] name} shows that {@code 245 [10] 605797} is tour number 245, on route 10,
   * with the name 605797.
   */
  public static String tourHeading(Case solved) {
    String name = anyTourHas(solved, solved.names()::tour) ? " name" : "";
    return anyTourHas(solved, solved.names()::label) ? "tour [route]" + name : "tour";
  }

  static String tour(Names names, int tour) {
    String number = Integer.toString(tour + 1);
    String labelled =
        names.label(tour).isEmpty() ? number : number + " [" + names.label(tour) + "]";
    return Printable.of(names.tour(tour).isEmpty() ? labelled : labelled + " " + names.tour(tour));
  }
}
