package mountaintour.application.assemble;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;

/** Looks through the tours for signs that their days or their camps were misread. */
record TourSigns(TimetableDraft draft, Camps camps) {
  // Real timetables have a few copies, such as a second bus at the end of the school day.
  private static final int MANY_PERCENT = 10;
  private static final int TOURS_SAMPLED = 8192;

  List<Note> warnings(Parts parts, EmptyRunsByName runs) {
    List<Note> warnings = new ArrayList<>();
    manyCopies(parts, warnings);
    if (!draft.description().endsAreAlike() && !runs.bringOwnTimes()) {
      endsThatNeverMeet(warnings);
    }
    return warnings;
  }

  /**
   * A large timetable is judged by the tours whose hash is a multiple of some number. That sample
   * has all the copies of a tour or none, so it tells how many different tours there are.
   */
  private void manyCopies(Parts parts, List<Note> warnings) {
    int oneIn = 1 + draft.tours() / TOURS_SAMPLED;
    Map<Long, Integer> firstEntries = new HashMap<>();
    int copy = -1;
    int original = -1;
    for (int entry = 0; entry < draft.entries(); entry++) {
      long ends = mix(mix(mix(0, draft.from(entry)), draft.to(entry)), draft.duration(entry));
      long ride = mix(mix(ends, parts.partOf(entry)), draft.tag(Tag.FEED_ROUTE, entry).hashCode());
      for (int tour = draft.firstTour(entry); tour < draft.firstTour(entry + 1); tour++) {
        long hash = mix(ride, draft.departure(tour));
        Integer earlier = hash % oneIn == 0 ? firstEntries.putIfAbsent(hash, entry) : null;
        if (earlier != null && copy < 0) {
          copy = entry;
          original = earlier;
        }
      }
    }
    long copies = draft.tours() - (long) firstEntries.size() * oneIn;
    if (copies >= 2 && 100 * copies >= (long) MANY_PERCENT * draft.tours()) {
      String example = copy < 0 ? "" : ", as this one is of that on line " + draft.line(original);
      warnings.add(
          warning(
              Math.max(copy, 0),
              "about %d%% of the tours are exact copies of others%s, and each needs a vehicle; if they run on different days, have their days or dates read (--columns days= or date=), or mend the calendars that overlap"
                  .formatted(Math.round(100.0 * copies / draft.tours()), example)));
    }
  }

  private static long mix(long hash, long value) {
    long product = (hash + value + 1) * 0x9e3779b97f4a7c15L;
    return product ^ (product >>> 29);
  }

  /** With one origin or one destination, the tours plainly run one way. */
  private void endsThatNeverMeet(List<Note> warnings) {
    BitSet origins = new BitSet();
    BitSet destinations = new BitSet();
    for (int entry = 0; entry < draft.entries(); entry++) {
      origins.set(camps.from(entry));
      destinations.set(camps.to(entry));
    }
    if (origins.cardinality() > 1
        && destinations.cardinality() > 1
        && !origins.intersects(destinations)) {
      warnings.add(
          warning(
              0,
              "no camp has both an arrival and a departure, so origins such as %s and destinations such as %s may be different kinds of name; name both ends in one way, or add the tours that lead back"
                  .formatted(
                      Printable.quoted(camps.name(camps.from(0))),
                      Printable.quoted(camps.name(camps.to(0))))));
    }
  }

  private Note warning(int entry, String message) {
    return Note.warning(draft.line(entry), draft.description().inSection(entry, message));
  }
}
