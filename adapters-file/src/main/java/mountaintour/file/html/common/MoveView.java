package mountaintour.file.html.common;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import mountaintour.application.Case;
import mountaintour.domain.EmptyRun;
import mountaintour.domain.Leg;
import mountaintour.domain.Move;
import mountaintour.file.wording.MoveText;
import mountaintour.file.wording.ShiftText;
import org.jspecify.annotations.Nullable;

/**
 * A leg or an empty run, prepared for display on the HTML page.
 *
 * @param number the leg's position in its route, counted from 1. It is an empty string for empty
 *     runs, and for the legs of a block.
 * @param leavesMergeCamp whether this is a leg that leaves a camp where loops are merged
 * @param caption the text to show on the leg's bar in a chart. This is the tour's label if it has
 *     one. Otherwise a route shows the leg number, and a block shows the tour number.
 * @param shift the change to the tour's departure time, or null if there is none
 */
public record MoveView(
    String number,
    Move move,
    MoveText text,
    boolean leavesMergeCamp,
    String caption,
    @Nullable ShiftText shift) {
  /**
   * The maximum number of legs and empty runs that the HTML page lists for one route or block.
   * Also, once the page as a whole has listed this many, it shows no further timetables in detail.
   */
  public static final int MAX_MOVES = 12_000;

  /**
   * Prepares the legs and empty runs of a route for display, and numbers the legs from 1. Only the
   * first {@code limit} elements of {@code moves} are included.
   */
  public static List<MoveView> ofRoute(
      Case solved, Iterable<Move> moves, Set<Integer> mergeCamps, int limit) {
    List<MoveView> views = new ArrayList<>();
    int legCount = 0;
    for (Iterator<Move> next = moves.iterator(); next.hasNext() && views.size() < limit; ) {
      Move move = next.next();
      String number = move instanceof Leg ? Integer.toString(++legCount) : "";
      boolean leavesMergeCamp = move instanceof Leg && mergeCamps.contains(move.from());
      String caption = labelOr(number, solved, move);
      views.add(
          new MoveView(number, move, MoveText.of(solved, move), leavesMergeCamp, caption, null));
    }
    return views;
  }

  public static MoveView ofBlock(Case solved, Move move) {
    String tour = move instanceof Leg leg ? Integer.toString(leg.tour() + 1) : "";
    String caption = labelOr(tour, solved, move);
    ShiftText shift = ShiftText.of(solved, move).orElse(null);
    return new MoveView("", move, MoveText.of(solved, move), false, caption, shift);
  }

  public boolean isRun() {
    return move instanceof EmptyRun;
  }

  String waiting() {
    return !text.waiting().isEmpty() || isRun() ? text.waiting() : "none";
  }

  String tooltip() {
    String tour = (number.isEmpty() ? "Tour " : "Leg " + number + ", tour ") + text.tour();
    return (isRun() ? CaseSummary.capitalise(text.tour()) : tour)
        + ("\n" + text.from() + ", " + text.depart())
        + ("\n" + text.to() + ", " + text.arrive())
        + (shift == null ? "" : "\nShifted " + shift.by() + ", from " + shift.was());
  }

  private static String labelOr(String number, Case solved, Move move) {
    String label = move instanceof Leg leg ? solved.names().label(leg.tour()) : "";
    return label.isEmpty() ? number : label;
  }
}
