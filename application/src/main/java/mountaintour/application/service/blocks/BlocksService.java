package mountaintour.application.service.blocks;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.application.draft.DayType;
import mountaintour.application.port.in.AssignBlocksUseCase;
import mountaintour.application.port.in.FindFleetUseCase;
import mountaintour.application.port.out.FeedEditor;
import mountaintour.application.service.read.DayTypeNotes;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.StoppedException;
import mountaintour.domain.blocks.BlockAssignment;
import mountaintour.domain.blocks.BlockPlan;
import mountaintour.domain.blocks.BlockPlanner;

/**
 * Assigns block ids to the trips of a GTFS feed. Reads the feed, plans its blocks, reports any
 * problems as notes and warnings, and writes a copy of the feed with the new ids.
 */
public final class BlocksService implements AssignBlocksUseCase {
  private static final String KEPT_IDS = "kept the block_id of %s. Use --replace to give new ones.";
  private static final String FREQUENCY_TRIPS =
      "gave no block_id to %s on a frequency, since one id cannot stand for several vehicles";
  private static final String UNRUNNABLE =
      "kept %s whose trips overlap or cannot be run with these options, such as %s. The figures count such a block in pieces. Allow more --empty-runs or a shorter --transfer, or give new ids with --replace";
  private static final String SEPARATED_LINKS =
      "gave two ids to %s of linked trips, such as %s and %s. Either their times overlap, one keeps its id, or no block was found that also suits their other dates. Check the link, and give these trips one id yourself.";

  private static final String FREQUENCY_LINKS =
      "gave no shared id to %s of linked trips, such as %s and %s, because a trip on a frequency gets no id. List each of its departures as a trip.";
  private static final String WASTEFUL_DAY =
      "the ids need over 10% more vehicles than the fewest. ";
  private static final String PLAN_ALONE = "To plan a date alone, use fleet --once --date";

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
    try (FeedEditor.OpenFeed feed =
        editor.open(input, request.options(), !request.replace(), notes)) {
      List<DraftedDay> days = new ArrayList<>();
      for (DayType dayType : feed.dayTypes()) {
        days.add(new DraftedDay(feed, dayType, request, fleets, notes));
      }
      BlockPlan plan = new BlockPlanner<>(feed.trips(), days, request.replace()).plan();
      noteTripsWithoutNewIds(plan.assignment(), notes);
      DayTypeNotes dayNotes = new DayTypeNotes();
      String advice = plan.assignment().keptTripCount() > 0 ? "Try --replace." : PLAN_ALONE;
      for (int i = 0; i < days.size(); i++) {
        List<Note> ofDay = new ArrayList<>(days.get(i).notes());
        if (plan.days().get(i).isWasteful()) {
          ofDay.add(Note.warning(0, WASTEFUL_DAY + advice));
        }
        dayNotes.add(days.get(i).dayType(), ofDay);
      }
      dayNotes.merged().forEach(notes);
      days.stream().flatMap(day -> day.trackNote().stream()).findFirst().ifPresent(notes);
      warnOfProblems(plan, notes);
      feed.copy(plan.assignment().newIds(), copy);
      return figures(plan, feed.dayTypes());
    } catch (StoppedException e) {
      throw (IOException) new InterruptedIOException("interrupted").initCause(e);
    }
  }

  private static List<DayFigures> figures(BlockPlan plan, List<DayType> dayTypes) {
    List<DayFigures> figures = new ArrayList<>();
    for (BlockPlan.DayResult day : plan.days()) {
      List<LocalDate> dates = dayTypes.get(figures.size()).dates();
      figures.add(
          new DayFigures(dates, day.blockCount(), day.vehicleCount(), day.minVehicleCount()));
    }
    return List.copyOf(figures);
  }

  private static void noteTripsWithoutNewIds(BlockAssignment assignment, Consumer<Note> notes) {
    if (assignment.keptTripCount() > 0) {
      String trips = Phrases.count(assignment.keptTripCount(), "trip");
      notes.accept(new Note(0, KEPT_IDS.formatted(trips)));
    }
    if (assignment.frequencyTripCount() > 0) {
      String trips = Phrases.count(assignment.frequencyTripCount(), "trip");
      notes.accept(new Note(0, FREQUENCY_TRIPS.formatted(trips)));
    }
  }

  private static void warnOfProblems(BlockPlan plan, Consumer<Note> notes) {
    List<String> ids = plan.unrunnableBlockIds();
    if (!ids.isEmpty()) {
      String blocks = Phrases.count(ids.size(), "block");
      notes.accept(Note.warning(0, UNRUNNABLE.formatted(blocks, Printable.quoted(ids.get(0)))));
    }
    warnOfLinks(plan.separatedLinks(), SEPARATED_LINKS, notes);
    warnOfLinks(plan.frequencyLinks(), FREQUENCY_LINKS, notes);
  }

  private static void warnOfLinks(
      List<BlockPlan.LinkedTrips> links, String template, Consumer<Note> notes) {
    if (!links.isEmpty()) {
      String pairs = Phrases.count(links.size(), "pair");
      String trip = Printable.quoted(links.get(0).tripId());
      String nextTrip = Printable.quoted(links.get(0).nextTripId());
      notes.accept(Note.warning(0, template.formatted(pairs, trip, nextTrip)));
    }
  }
}
