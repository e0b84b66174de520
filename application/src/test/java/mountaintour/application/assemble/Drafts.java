package mountaintour.application.assemble;

import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Position;
import mountaintour.application.Question;
import mountaintour.application.draft.ListedStops;
import mountaintour.application.draft.Stops;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;

/** Small daily drafts. Stops lie on one meridian, so a thousandth of a degree is 111 m. */
final class Drafts {
  static final long HOUR = 3600;

  private Drafts() {}

  static TimetableDraft of(Stops stops) {
    return new TimetableDraft(/* weekly= */ false, stops, 0);
  }

  /** Adds a tour of an hour at 08:00, on the next line. */
  static void add(TimetableDraft draft, String from, String to) throws InputException {
    draft.add(draft.entryCount() + 1, "", from, to, HOUR, 8 * HOUR);
  }

  static void add(TimetableDraft draft, String from, String to, Tag tag, String value)
      throws InputException {
    add(draft, from, to);
    draft.tagLast(tag, value);
  }

  static ListedStops.Station station(String id, String name, double latitude) {
    return new ListedStops.Station(id, name, Optional.of(new Position(latitude, 0)));
  }

  static Question per(String what) {
    return Question.FLEET.toBuilder().per(what).build();
  }
}
