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

/**
 * Copies a GTFS feed and gives each trip a {@code block_id} that is valid on every date on which
 * the trip runs.
 */
public interface AssignBlocksUseCase {
  /**
   * Reads a zipped feed and writes a zipped copy that has block ids. Closes neither stream. If this
   * method throws, discard whatever it wrote.
   *
   * @param feed the zip file of the feed, which is read to its end
   * @param copy receives the zip file of the copy
   * @param request which trips get ids, and the rules that the blocks must obey
   * @param notes receives messages for the user, such as which trips get no id
   * @return the figures of each day type (a set of dates with the same trips), starting with the
   *     day type that has the most dates
   * @throws IOException if reading or writing fails
   * @throws InputException if the feed has problems
   */
  List<DayFigures> assign(
      InputStream feed, OutputStream copy, Request request, Consumer<Note> notes)
      throws IOException, InputException;

  /**
   * Specifies which trips get block ids, and the rules that the blocks must obey.
   *
   * @param options the encoding of the feed, and the routes and modes whose trips get ids
   * @param question the rules for the fleet. Each day is planned as if it ran {@linkplain
   *     Question#isOnce once}, whatever the question says.
   * @param replace whether trips that already have a block id get a new one too
   */
  record Request(ReadOptions options, Question question, boolean replace) {
    /**
     * Creates a request that covers all dates of the feed.
     *
     * @throws IllegalArgumentException if the options select a date, or disagree with the question
     */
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
   * Measures the quality of the block ids on one day type, which is a set of dates with the same
   * trips.
   *
   * @param dates the dates, in ascending order
   * @param blocks the number of distinct block ids among the day's trips
   * @param vehicles the minimum number of vehicles that can run every block unbroken, as well as
   *     the frequency-based trips. One vehicle may run several blocks.
   * @param fewest the minimum number of vehicles if the blocks did not have to be kept
   */
  record DayFigures(List<LocalDate> dates, long blocks, long vehicles, long fewest) {}
}
