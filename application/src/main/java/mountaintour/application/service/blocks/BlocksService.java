package mountaintour.application.service.blocks;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.port.in.AssignBlocksUseCase;
import mountaintour.application.port.in.FindFleetUseCase;
import mountaintour.application.port.out.FeedEditor;
import mountaintour.domain.StoppedException;

/** Plans a feed's blocks, and has the feed copied with their ids. */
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
      BlockPlanner.Plan plan = new BlockPlanner(feed, request, fleets).best();
      plan.blocks().notes().forEach(notes);
      plan.review().notes().forEach(notes);
      feed.copy(plan.blocks().newIds(), copy);
      return plan.review().figures();
    } catch (StoppedException e) {
      throw (IOException) new InterruptedIOException("interrupted").initCause(e);
    }
  }
}
