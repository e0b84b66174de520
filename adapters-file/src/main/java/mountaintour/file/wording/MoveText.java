package mountaintour.file.wording;

import mountaintour.application.Case;
import mountaintour.application.Names;
import mountaintour.application.Printable;
import mountaintour.domain.Leg;
import mountaintour.domain.Move;
import mountaintour.file.text.Moment;

/**
 * The details of a leg or an empty run as display text, with control characters replaced.
 *
 * @param tour the tour's number, label and name, or {@code empty run}
 * @param waiting the wait before departure, or an empty string if there is no wait
 */
public record MoveText(
    String tour, String from, String to, String waiting, String depart, String arrive) {
  public static MoveText of(Case solved, Move move) {
    Names names = solved.names();
    return new MoveText(
        move instanceof Leg leg ? tour(names, leg.tour()) : "empty run",
        Printable.of(names.camp(move.from())),
        Printable.of(names.camp(move.to())),
        move.waiting() == 0 ? "" : solved.unit().readable(move.waiting()),
        Moment.of(solved, move.depart()).toString(),
        Moment.of(solved, move.arrive()).toString());
  }

  static String tour(Names names, int tour) {
    String number = Integer.toString(tour + 1);
    String labelled =
        names.label(tour).isEmpty() ? number : number + " [" + names.label(tour) + "]";
    return Printable.of(names.tour(tour).isEmpty() ? labelled : labelled + " " + names.tour(tour));
  }
}
