package mountaintour.application.assemble;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mountaintour.application.Note;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;

/**
 * Warns of two signs that the input was misread. Many duplicate tours suggest that several days
 * were read as one. Origins that never appear as destinations suggest that the two columns name
 * places in different ways.
 */
record TourSanityCheck(TimetableDraft draft, Camps camps) {
  // Real timetables have a few duplicates, such as a second bus at the end of the school day.
  private static final int MIN_DUPLICATE_PERCENT = 10;
  private static final int SAMPLE_SIZE = 8192;

  List<Note> warnings(Parts parts, EmptyRunRules runs) {
    List<Note> warnings = new ArrayList<>();
    checkDuplicates(parts, warnings);
    if (!draft.metadata().areEndsFromOneStopList() && !runs.areIndependentOfTours()) {
      checkEndsMeet(warnings);
    }
    return warnings;
  }

  /**
   * Warns if many tours are exact duplicates, which suggests that tours of different days were read
   * as one day. For a large timetable, the number of duplicates is estimated from a sample.
   */
  private void checkDuplicates(Parts parts, List<Note> warnings) {
    // The sample is the tours whose hash is a multiple of this interval. Duplicates have equal
    // hashes, so it holds all copies of a tour or none, and gives a fair estimate of the number of
    // distinct tours.
    int samplingInterval = 1 + draft.tourCount() / SAMPLE_SIZE;
    Map<Long, Integer> firstEntries = new HashMap<>();
    int duplicateEntry = -1;
    int originalEntry = -1;
    for (int entry = 0; entry < draft.entryCount(); entry++) {
      long endsHash = mix(mix(mix(0, draft.from(entry)), draft.to(entry)), draft.duration(entry));
      long entryHash =
          mix(mix(endsHash, parts.partOf(entry)), draft.tag(Tag.FEED_ROUTE, entry).hashCode());
      for (int tour = draft.firstTour(entry); tour < draft.firstTour(entry + 1); tour++) {
        long hash = mix(entryHash, draft.departure(tour));
        Integer earlier =
            hash % samplingInterval == 0 ? firstEntries.putIfAbsent(hash, entry) : null;
        if (earlier != null && duplicateEntry < 0) {
          duplicateEntry = entry;
          originalEntry = earlier;
        }
      }
    }
    long duplicateCount = draft.tourCount() - (long) firstEntries.size() * samplingInterval;
    if (duplicateCount >= 2
        && 100 * duplicateCount >= (long) MIN_DUPLICATE_PERCENT * draft.tourCount()) {
      String example =
          duplicateEntry < 0 ? "" : " (this one repeats line " + draft.line(originalEntry) + ")";
      long percent = Math.round(100.0 * duplicateCount / draft.tourCount());
      String message =
          "about %d%% of the tours are exact copies of others%s, and each needs a vehicle. If they run on different days, name the column of days or dates (--columns days= or date=), or fix the calendars that overlap.";
      warnings.add(
          draft.warningAt(Math.max(duplicateEntry, 0), message.formatted(percent, example)));
    }
  }

  private static long mix(long hash, long value) {
    long product = (hash + value + 1) * 0x9e3779b97f4a7c15L;
    return product ^ (product >>> 29);
  }

  /**
   * Warns if no camp has both an arrival and a departure. This suggests that origins and
   * destinations are named in different ways, such as by code and by full name. There is no warning
   * if all tours share one origin or one destination, because such a timetable is clearly meant to
   * be one-way.
   */
  private void checkEndsMeet(List<Note> warnings) {
    BitSet origins = new BitSet();
    BitSet destinations = new BitSet();
    for (int entry = 0; entry < draft.entryCount(); entry++) {
      origins.set(camps.from(entry));
      destinations.set(camps.to(entry));
    }
    if (origins.cardinality() > 1
        && destinations.cardinality() > 1
        && !origins.intersects(destinations)) {
      String message =
          "no camp has both an arrival and a departure, so origins such as %s and destinations such as %s may be different kinds of name. Name both ends in the same way, or add the tours that lead back."
              .formatted(camps.quotedName(camps.from(0)), camps.quotedName(camps.to(0)));
      warnings.add(draft.warningAt(0, message));
    }
  }
}
