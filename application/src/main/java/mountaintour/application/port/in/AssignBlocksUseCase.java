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
   * Reads a zipped GTFS feed and writes a zipped copy that has block ids. Closes neither stream. If
   * this method throws, discard whatever it wrote.
   *
   * @param feed the zip file of the feed, which is read to its end
   * @param copy receives the zip file of the copy
   * @param request which trips get ids, and the rules that the blocks must obey
   * @param notes receives messages for the user, such as which trips get no id
   * @return the numbers of blocks and vehicles for each set of dates that have the same trips,
   *     starting with the largest set
   * @throws IOException if reading or writing fails
   * @throws InputException if the feed has problems
   */
  List<DayFigures> assign(
      InputStream feed, OutputStream copy, Request request, Consumer<Note> notes)
      throws IOException, InputException;

  /**
   * Specifies which trips of a GTFS feed get block ids, and the rules that the blocks must obey.
   *
   * @param options how to read the feed. The options can limit the ids to the trips of certain
   *     transit lines or kinds of vehicle, and can set the encoding.
   * @param question the rules for the fleet, such as turn times. Vehicles never have to end a day
   *     where they began it, whatever {@link Question#isOnce} says.
   * @param replace whether trips that already have a block id get a new one too
   */
  record Request(ReadOptions options, Question question, boolean replace) {
    /**
     * Creates a request that covers all dates of the feed.
     *
     * @throws IllegalArgumentException if {@code options} selects a date, or contradicts {@code
     *     question}
     */
    public Request {
      if (question.keepsBlocks()) {
        throw new IllegalArgumentException("existing block ids are kept unless replace is set");
      }
      question = question.toBuilder().fleet(true).once(true).build();
      Selection allDates = withAllDates(options.selection());
      // Call withQuestion twice. The first call rejects options that contradict the question. The
      // second restores per and within, which withSelection clears.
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
   * The numbers of blocks and vehicles for one kind of day, such as weekdays. The closer {@code
   * vehicles} is to {@code fewest}, the better the block ids are.
   *
   * @param dates the dates of this kind, in ascending order. The same trips run on all of them.
   * @param blocks the number of different block ids in use on one of these dates
   * @param vehicles the number of vehicles needed to run these blocks. A vehicle may run several
   *     blocks, but a block is never split between vehicles. Trips that the feed lists by
   *     frequency, such as "every 10 minutes", are counted too.
   * @param fewest the minimum number of vehicles needed if the block ids are ignored
   */
  record DayFigures(List<LocalDate> dates, long blocks, long vehicles, long fewest) {}
}
