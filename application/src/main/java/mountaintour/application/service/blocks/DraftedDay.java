package mountaintour.application.service.blocks;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.application.assemble.PendingCase;
import mountaintour.application.assemble.TrackCheck;
import mountaintour.application.draft.DayType;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.port.in.AssignBlocksUseCase.Request;
import mountaintour.application.port.in.FindFleetUseCase;
import mountaintour.application.port.out.FeedEditor.OpenFeed;
import mountaintour.application.report.CaseTimes;
import mountaintour.application.report.NotesAndProgress;
import mountaintour.domain.Fleet;
import mountaintour.domain.NoDepotException;
import mountaintour.domain.blocks.FeedDay;
import mountaintour.domain.blocks.ServiceDay;

/**
 * Supplies the block planner with the tours that a GTFS feed runs on one kind of day, such as
 * ordinary weekdays. The day's timetable is built from the feed again each time it is needed, so
 * that only one day is in memory at a time.
 */
final class DraftedDay implements FeedDay<InputException> {
  private final OpenFeed feed;
  private final DayType dayType;
  private final Request request;
  private final FindFleetUseCase fleets;
  private final Consumer<Note> progress;
  private final int tourCount;
  private int loadCount;
  private List<Note> notes = List.of();
  private Optional<Note> trackNote = Optional.empty();

  DraftedDay(
      OpenFeed feed,
      DayType dayType,
      Request request,
      FindFleetUseCase fleets,
      Consumer<Note> progress)
      throws InputException {
    this.feed = feed;
    this.dayType = dayType;
    this.request = request;
    this.fleets = fleets;
    this.progress = progress;
    tourCount = feed.draft(dayType).tourCount();
  }

  DayType dayType() {
    return dayType;
  }

  /**
   * Returns the notes for the user that arose when this day's timetable was built. The list is
   * empty until {@link #withTours} has been called.
   */
  List<Note> notes() {
    return notes;
  }

  /** Returns the {@link TrackCheck}'s note about the last fleet that was found for this day. */
  Optional<Note> trackNote() {
    return trackNote;
  }

  @Override
  public int dateCount() {
    return dayType.dates().size();
  }

  @Override
  public int tourCount() {
    return tourCount;
  }

  @Override
  public void withTours(Consumer<ServiceDay> action) throws InputException {
    String stage = "solving case " + dayType.number() + " of " + feed.dayTypes().size();
    NotesAndProgress.showStage(progress, stage + ", pass " + ++loadCount);
    try {
      action.accept(load());
    } catch (NoDepotException e) {
      String camp =
          build(new PendingCase(feed.draft(dayType), request.options())).names().camp(e.camp());
      String message =
          "a block begins or ends at %s, but no empty run joins that camp to a depot. Allow more empty runs.";
      throw dayType.prefixProblems(
          new InputException(0, message.formatted(Printable.quoted(camp))));
    }
  }

  private ServiceDay load() throws InputException {
    TimetableDraft draft = feed.draft(dayType);
    PendingCase pending = new PendingCase(draft, request.options());
    notes = pending.notes();
    Case day = build(pending);
    boolean hasLinks = !draft.links().isEmpty();
    draft.clearLinks();
    return new ServiceDay(
        day.timetable(),
        (hasLinks ? build(new PendingCase(draft, request.options())) : day).timetable(),
        day.names()::tour,
        tour -> CaseTimes.atTerminals(day, tour),
        timetable -> {
          Fleet fleet = fleets.findFleet(timetable);
          trackNote = TrackCheck.findNote(day, fleet);
          return fleet;
        });
  }

  private Case build(PendingCase pending) throws InputException {
    try {
      return pending.build();
    } catch (InputException e) {
      throw dayType.prefixProblems(e);
    }
  }
}
