package mountaintour.application.port.in;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;

/** Copies a GTFS feed, with a {@code block_id} for each trip that holds on every date. */
public interface AssignBlocksUseCase {
  /**
   * Reads a feed's zip to its end, and writes the copy as a zip. Closes neither stream. After a
   * failure, what was written is of no use.
   *
   * @param notes hears what the user should know, such as the trips that get no id
   * @return the figures of each kind of day, the one with the most dates first
   * @throws InputException with the feed's problems, if it has any
   */
  List<DayFigures> assign(
      InputStream feed, OutputStream copy, Request request, Consumer<Note> notes)
      throws IOException, InputException;

  /**
   * What to give ids, and by which rules.
   *
   * @param options the encoding, and the routes and modes whose trips get ids; no date
   * @param question the rules for a fleet; each day is taken once, whatever it says
   * @param replace whether trips that have an id get a new one too
   */
  record Request(ReadOptions options, Question question, boolean replace) {
    public Request {
      question = question.toBuilder().fleet(true).once(true).build();
      Selection allDates = withAllDates(options.selection());
      // The first call rejects options that disagree with the question, before the selection resets
      // some of them.
      options = options.withQuestion(question).withSelection(allDates).withQuestion(question);
    }

    private static Selection withAllDates(Selection given) {
      if (given.date().isPresent()) {
        throw new IllegalArgumentException("block ids are for all dates, so none can be chosen");
      }
      Selection.Builder all = Selection.builder().allDates(true);
      given.routes().forEach(all::route);
      given.modes().forEach(all::mode);
      return all.build();
    }
  }

  /**
   * How good the ids are on one kind of day.
   *
   * @param dates in order
   * @param blocks how many ids its trips have
   * @param vehicles the fewest that run each block whole, and the trips on a frequency too; one
   *     vehicle may run several blocks
   * @param fewest the same, if there were no blocks to keep to
   */
  record DayFigures(List<LocalDate> dates, long blocks, long vehicles, long fewest) {}
}
