package mountaintour.file.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mountaintour.file.csv.FormulaEscaper.escape;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import mountaintour.application.Case;
import mountaintour.application.Names;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.report.BlockIds;
import mountaintour.application.wording.DatesText;
import mountaintour.domain.Block;
import mountaintour.domain.EmptyRun;
import mountaintour.domain.Fleet;
import mountaintour.domain.Leg;
import mountaintour.domain.Move;
import mountaintour.domain.Rotation;
import mountaintour.domain.ShiftedFleet;
import mountaintour.domain.Solution;
import mountaintour.file.text.Moment;
import mountaintour.file.wording.MoveText;
import org.jspecify.annotations.Nullable;

/**
 * Writes the routes or fleets for all the timetables of an input as a single CSV table. The first
 * timetable determines which optional columns the table has.
 */
public final class CsvSolutionSink implements SolutionWriter.Sink {
  private static final String MOVE_HEADINGS =
      "tour,name,from,to,depart_day,depart_time,arrive_day,arrive_time,unit,wait,depart,arrive";

  private final CsvWriter csv;
  private final List<String> row = new ArrayList<>();
  private boolean headerWritten;
  private boolean hasLabels;
  private boolean hasParts;
  private boolean hasDepots;
  private boolean hasDates;
  private boolean hasShifts;
  private String caseDates = ""; // the dates of the case that is being written

  public CsvSolutionSink(OutputStream output) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(output, UTF_8);
  }

  /**
   * Writes a row for each leg of the route. An empty run also gets a row, whose leg and tour cells
   * are empty.
   */
  @Override
  public void write(Case solved, Solution solution) throws IOException {
    boolean allowsEmptyRuns = solved.timetable().allowsEmptyRuns();
    String lastHeadings = ",total,lower_bound,optimal" + (allowsEmptyRuns ? ",kind" : "");
    writeHeaderOnce(solved, "case,leg," + MOVE_HEADINGS + lastHeadings, "");
    List<String> totals =
        List.of("" + solution.total(), "" + solution.lowerBound(), "" + solution.isOptimal());
    int legCount = 0;
    for (Move move : solution.route().moves()) {
      add(solved.number()).add(move instanceof Leg ? Integer.toString(++legCount) : "");
      addMove(solved, move);
      row.addAll(totals);
      if (allowsEmptyRuns) {
        add(move instanceof Leg ? "tour" : "empty run");
      }
      addLabel(solved, move);
      writeRow();
    }
  }

  /**
   * Writes a row for each tour in the fleet. Empty runs get no rows of their own, so that the
   * output can be joined to the input timetable.
   */
  @Override
  public void writeFleet(Case solved, Fleet fleet) throws IOException {
    if (!headerWritten) {
      hasParts = fleet.parts().stream().anyMatch(part -> !part.name().isEmpty());
      hasDepots = !solved.timetable().depots().isEmpty();
      hasDates = !solved.names().dates().isEmpty();
    }
    caseDates = solved.names().dates().isEmpty() ? "" : DatesText.of(solved.names().dates());
    writeHeaderOnce(
        solved,
        "case,rotation,block," + MOVE_HEADINGS + ",empty_run_to,empty_run",
        (hasParts ? ",part" : "")
            + (hasDepots ? ",from_depot,depot_run" : "")
            + (hasDates ? ",dates" : "")
            + (hasShifts ? ",shift,old_depart_time,old_arrive_time" : "")
            + ",block_id");
    IntFunction<String> ids = blockIds(solved, fleet);
    int number = 0;
    for (Rotation rotation : fleet.rotations()) {
      writeRotation(solved, rotation, ++number, ids);
    }
  }

  @Override
  public void writeShiftedFleet(Case solved, ShiftedFleet shifted) throws IOException {
    hasShifts = true;
    writeFleet(solved, shifted.fleet());
  }

  /**
   * Returns the {@code block_id} of each tour: the input's own if they are kept, or else new ones.
   */
  private static IntFunction<String> blockIds(Case solved, Fleet fleet) {
    if (MoveText.anyTourHas(solved, solved.names()::blockId)) {
      return tour -> escape(solved.names().blockId(tour));
    }
    BlockIds ids = BlockIds.of(solved, fleet);
    return tour -> Long.toString(ids.get(tour));
  }

  private void writeRotation(Case solved, Rotation rotation, int number, IntFunction<String> ids)
      throws IOException {
    for (Block block : rotation.blocks()) {
      List<Move> moves = block.moves();
      for (int i = 0; i < moves.size(); i++) {
        if (moves.get(i) instanceof Leg leg) {
          add(solved.number()).add(number).add(block.vehicle() + 1);
          addMove(solved, leg);
          addEmptyRun(solved, i + 1 < moves.size() ? moves.get(i + 1) : leg);
          addLabel(solved, leg);
          if (hasParts) {
            add(escape(rotation.part()));
          }
          if (hasDepots) {
            int first =
                i > 0 && moves.get(i - 1) instanceof EmptyRun && !beginsAtDepot(moves, i)
                    ? i - 1
                    : i;
            addDepot(solved, beginsAtDepot(moves, first) ? moves.get(first) : null);
          }
          if (hasDates) {
            add(caseDates);
          }
          if (hasShifts) {
            addShift(solved, leg);
          }
          add(ids.apply(leg.tour())).writeRow();
        }
      }
    }
  }

  /**
   * Returns whether the move at {@code index} is the vehicle's first, or the first after a return
   * to a depot.
   */
  private static boolean beginsAtDepot(List<Move> moves, int index) {
    return index == 0 || moves.get(index).timeInDepotAfter(moves.get(index - 1)) > 0;
  }

  @Override
  public void flush() throws IOException {
    csv.flush();
  }

  private void writeHeaderOnce(Case solved, String headings, String afterLabel) throws IOException {
    if (!headerWritten) {
      headerWritten = true;
      hasLabels = MoveText.anyTourHas(solved, solved.names()::label);
      Collections.addAll(row, (headings + (hasLabels ? ",label" : "") + afterLabel).split(",", -1));
      writeRow();
    }
  }

  private void addMove(Case solved, Move move) {
    Names names = solved.names();
    Moment depart = Moment.of(solved, move.depart());
    Moment arrive = Moment.of(solved, move.arrive());
    if (move instanceof Leg leg) {
      add(leg.tour() + 1).add(escape(names.tour(leg.tour())));
    } else {
      add("").add("");
    }
    add(escape(names.camp(move.from()))).add(escape(names.camp(move.to())));
    add(depart.day()).add(depart.inPeriod()).add(arrive.day()).add(arrive.inPeriod());
    add(solved.unit().label()).add(move.waiting());
    add(move.depart() - names.timeOrigin()).add(move.arrive() - names.timeOrigin());
  }

  private void addShift(Case solved, Leg leg) {
    int shift = solved.names().shift(leg.tour());
    add(shift);
    add(Moment.of(solved, leg.depart() - shift).inPeriod());
    add(Moment.of(solved, leg.arrive() - shift).inPeriod());
  }

  private void addEmptyRun(Case solved, Move next) {
    if (next instanceof EmptyRun run) {
      add(escape(solved.names().camp(run.to()))).add(run.arrive() - run.depart());
    } else {
      add("").add(0);
    }
  }

  /**
   * Adds two cells to the current row: the depot where the block starts, and the duration of the
   * empty run from that depot. The cells are filled in for the first tour of a block, and the first
   * after a return. For other tours, the depot is blank and the duration is 0.
   *
   * @param first the leg or empty run that leaves the depot, or null if the row is for another tour
   */
  private void addDepot(Case solved, @Nullable Move first) {
    add(first == null ? "" : escape(solved.names().camp(first.from())));
    add(first instanceof EmptyRun run ? run.arrive() - run.depart() : 0);
  }

  private CsvSolutionSink add(String cell) {
    row.add(cell);
    return this;
  }

  private CsvSolutionSink add(long number) {
    return add(Long.toString(number));
  }

  private void addLabel(Case solved, Move move) {
    if (hasLabels) {
      add(move instanceof Leg leg ? escape(solved.names().label(leg.tour())) : "");
    }
  }

  private void writeRow() throws IOException {
    try {
      csv.writeRecord(row);
      row.clear();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
