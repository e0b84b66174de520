package mountaintour.application.assemble;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Question;
import mountaintour.application.Unit;
import mountaintour.application.draft.CampLimit;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.DisconnectedException;
import mountaintour.domain.Timetable;
import mountaintour.domain.UnbalancedException;

/**
 * Builds the {@link Timetable} that the solver takes, from the tours that were read and the user's
 * options. This is the last step, after the tours have been divided into parts, the stops joined
 * into camps, and the time zone chosen.
 */
record TimetableFactory(
    TimetableDraft draft,
    Question question,
    Parts parts,
    Camps camps,
    OperatingRules rules,
    BaseClock clock) {
  /**
   * Builds the timetable, with the camp {@code base} as its base.
   *
   * @param notes receives a warning if the input requires one vehicle to run two tours in a row,
   *     and that is impossible. It also receives the count of trips that may not be shifted.
   * @throws InputException with an explanation, if the timetable has no route or fleet
   */
  Timetable build(int base, KeptBlocks kept, Consumer<Note> notes) throws InputException {
    Timetable.Builder builder = Timetable.builder(draft.period()).base(base);
    if (rules.runs().areAllowed()) {
      checkCampLimit();
    }
    rules.addTo(builder, Unit.SECOND);
    addTours(builder);
    builder.transfer((int) question.transfer().toSeconds());
    if (!question.isFleet()) {
      return buildOrExplain(builder.start((int) (question.start().toSeconds() % draft.period())));
    }
    if (question.isOnce()) {
      // Times count from Monday, but the results number the days from the start.
      builder.start(draft.firstDay() * TimetableDraft.SECONDS_PER_DAY);
    }
    if (question.shift().isPresent() && draft.timedEntryCount() > 0) {
      String trips = Phrases.count(draft.timedEntryCount(), "trip");
      notes.accept(new Note(0, "kept the times of " + trips + " that a timed transfer names"));
    }
    LinkedTours links = new LinkedTours(draft, question.isOnce(), kept.links());
    links.addTo(builder);
    Timetable timetable = buildOrExplain(builder.allowPieces());
    links.warnings(timetable).forEach(notes);
    if (question.keepsBlocks()) {
      kept.findWarning(timetable, camps).ifPresent(notes);
    }
    return timetable;
  }

  private Timetable buildOrExplain(Timetable.Builder builder) throws InputException {
    try {
      return rules.build(builder);
    } catch (UnbalancedException e) {
      throw new NoRouteMessages(draft, camps, question).explainUnbalanced(e);
    } catch (DisconnectedException e) {
      throw new NoRouteMessages(draft, camps, question).explainDisconnected(e);
    } catch (IllegalArgumentException e) {
      // Some limits, such as the one on the length of a chain of runs, show only when building.
      throw new InputException(0, e.getMessage() + " (times are in seconds)");
    }
  }

  private void addTours(Timetable.Builder builder) {
    builder.expectedTours(draft.tourCount());
    boolean once = question.isOnce();
    int firstPeriod = once ? clock.firstPeriod() : 0;
    for (int entry = 0; entry < draft.entryCount(); entry++) {
      int from = camps.from(entry);
      int to = camps.to(entry);
      String part = parts.name(parts.partOf(entry));
      String feedRoute = draft.tag(Tag.FEED_ROUTE, entry);
      for (int tour = draft.firstTour(entry); tour < draft.firstTour(entry + 1); tour++) {
        builder.tour(from, to, clock.departure(entry, tour), draft.duration(entry));
        builder.putLastInPart(part).putLastOnFeedRoute(feedRoute);
        if (once) {
          builder.delayLast(clock.periodsAfterService(entry, tour) - firstPeriod);
        }
      }
    }
  }

  private void checkCampLimit() throws InputException {
    for (int part = 0; part < parts.count(); part++) {
      Set<Integer> campsOfPart = new HashSet<>();
      for (int entry : parts.entries(part)) {
        campsOfPart.add(camps.from(entry));
        campsOfPart.add(camps.to(entry));
        // Checking after each entry keeps the set small even for huge input.
        CampLimit.check(campsOfPart.size(), parts.name(part), 0);
      }
      CampLimit.check(rules.runs().countPlacesWith(campsOfPart), parts.name(part), 0);
    }
  }
}
