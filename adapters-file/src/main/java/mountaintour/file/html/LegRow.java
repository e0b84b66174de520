package mountaintour.file.html;

import mountaintour.application.Case;
import mountaintour.application.Printable;
import mountaintour.domain.Leg;
import mountaintour.file.text.Moment;

/**
 * A leg in words.
 *
 * @param merging whether it leaves a camp where loops are merged
 */
record LegRow(
    int number,
    Leg leg,
    boolean merging,
    String tour,
    String from,
    String to,
    String waiting,
    String depart,
    String arrive) {

  LegRow(Case solved, int number, Leg leg, boolean merging) {
    this(
        number,
        leg,
        merging,
        (leg.tour() + 1 + " " + Printable.of(solved.names().tour(leg.tour()))).strip(),
        Printable.of(solved.names().camp(leg.from())),
        Printable.of(solved.names().camp(leg.to())),
        leg.waiting() == 0 ? "none" : solved.unit().readable(leg.waiting()),
        Moment.of(solved, leg.depart()).toString(),
        Moment.of(solved, leg.arrive()).toString());
  }

  String rideDetails() {
    return "Leg " + number + ", tour " + tour + "\n" + from + ", " + depart + "\n" + to + ", "
        + arrive;
  }

  String waitDetails() {
    return "Wait " + waiting + " at " + from + "\nuntil " + depart;
  }
}
