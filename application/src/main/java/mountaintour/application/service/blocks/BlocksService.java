package mountaintour.application.service.blocks;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.draft.KindOfDay;
import mountaintour.application.port.in.AssignBlocksUseCase;
import mountaintour.application.port.in.FindFleetUseCase;
import mountaintour.application.port.out.FeedEditor;
import mountaintour.application.service.read.KindNotes;
import mountaintour.domain.StoppedException;

/**
 * Plans a feed's blocks a kind of day at a time, measures them, and has the feed copied. Only one
 * day's tours are held at once.
 */
public final class BlocksService implements AssignBlocksUseCase {
  private final FeedEditor editor;
  private final FindFleetUseCase fleets;

  public BlocksService(FeedEditor editor, FindFleetUseCase fleets) {
    this.editor = editor;
    this.fleets = fleets;
  }

  @Override
  public List<DayFigures> assign(
      InputStream input, OutputStream copy, Request request, Consumer<Note> notes)
      throws IOException, InputException {
    try (FeedEditor.OpenFeed feed = editor.open(input, request.options(), notes)) {
      FeedBlocks blocks = new FeedBlocks(feed.trips(), request.replace());
      blocks.notes().forEach(notes);
      for (KindOfDay kind : weightiestFirst(feed)) {
        new DayPlanner(
                new DayInBlocks(new ServiceDay(kind, feed.draft(kind), request, fleets), blocks))
            .plan();
      }

      BlockReview review = new BlockReview();
      KindNotes kindNotes = new KindNotes();
      for (KindOfDay kind : feed.kinds()) {
        ServiceDay day = new ServiceDay(kind, feed.draft(kind), request, fleets);
        kindNotes.add(kind, day.notes());
        review.add(new DayInBlocks(day, blocks));
      }
      kindNotes.merged().forEach(notes);
      review.warnings().forEach(notes);

      feed.copy(blocks.newIds(), copy);
      return review.figures();
    } catch (StoppedException e) {
      throw (IOException) new InterruptedIOException("interrupted").initCause(e);
    }
  }

  /** By tours times dates, since the blocks fit the first days best. */
  private static List<KindOfDay> weightiestFirst(FeedEditor.OpenFeed feed) throws InputException {
    long[] weights = new long[feed.kinds().size() + 1];
    for (KindOfDay kind : feed.kinds()) {
      weights[kind.number()] = (long) feed.draft(kind).tours() * kind.dates().size();
    }
    return feed.kinds().stream()
        .sorted(Comparator.comparingLong(kind -> -weights[kind.number()]))
        .toList();
  }
}
