package mountaintour.application.assemble;

import java.util.HashSet;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.Question;
import mountaintour.application.Unit;
import mountaintour.application.draft.CampLimit;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.domain.DisconnectedException;
import mountaintour.domain.Timetable;
import mountaintour.domain.UnbalancedException;

/** Gives the tours and the question to the domain. */
record TimetableBuilding(TimetableDraft draft, Question question, Parts parts, Camps camps) {
  /** Throws an exception that explains it if there is no route or fleet. */
  Timetable build(int base, EmptyRunsByName runs, BaseClock clock) throws InputException {
    Timetable.Builder builder = Timetable.builder(draft.period()).base(base);
    if (runs.areAllowed()) {
      checkCampLimit(runs);
      runs.addTo(builder, Unit.SECOND);
    }
    addTours(builder, clock);
    builder.transfer((int) question.transfer().toSeconds());
    if (question.isFleet()) {
      builder.allowPieces();
    } else {
      builder.start((int) (question.start().toSeconds() % draft.period()));
    }
    try {
      return builder.build();
    } catch (UnbalancedException e) {
      throw new NoRouteMessages(draft, camps, question).unbalanced(e);
    } catch (DisconnectedException e) {
      throw new NoRouteMessages(draft, camps, question).disconnected(e);
    } catch (IllegalArgumentException e) {
      // Only building finds some limits, such as that on a chain of runs.
      throw new InputException(0, e.getMessage() + " (times are in seconds)");
    }
  }

  private void addTours(Timetable.Builder builder, BaseClock clock) {
    builder.expectedTours(draft.tours());
    for (int entry = 0; entry < draft.entries(); entry++) {
      int from = camps.from(entry);
      int to = camps.to(entry);
      String part = parts.name(parts.partOf(entry));
      String feedRoute = draft.tag(Tag.FEED_ROUTE, entry);
      for (int tour = draft.firstTour(entry); tour < draft.firstTour(entry + 1); tour++) {
        builder.tour(from, to, clock.departure(entry, tour), draft.duration(entry));
        builder.putLastInPart(part).putLastOnFeedRoute(feedRoute);
      }
    }
  }

  private void checkCampLimit(EmptyRunsByName runs) throws InputException {
    for (int part = 0; part < parts.count(); part++) {
      Set<Integer> own = new HashSet<>();
      for (int entry : parts.entries(part)) {
        own.add(camps.from(entry));
        own.add(camps.to(entry));
        CampLimit.check(own.size(), parts.name(part), 0); // before the set grows any further
      }
      CampLimit.check(runs.placesWith(own), parts.name(part), 0);
    }
  }
}
