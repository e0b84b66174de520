package mountaintour.application.assemble;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mountaintour.application.Note;
import mountaintour.application.draft.BusyNight;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.domain.structures.Overlaps;

/**
 * Warns of three signs that the tours are not the ones that the user meant. Many duplicate tours
 * suggest that several days were read as one. Origins that never appear as destinations suggest
 * that the two columns name places in different ways. A night that is busier than the day suggests
 * that one date is too little to read.
 */
record TourSanityCheck(TimetableDraft draft, Camps camps, boolean runsOnce) {
  // Real timetables have a few duplicates, such as a second bus at the end of the school day.
  private static final int MIN_DUPLICATE_PERCENT = 10;
  private static final int SAMPLE_SIZE = 8192;

  List<Note> warnings(Parts parts, EmptyRunRules runs) {
    List<Note> warnings = new ArrayList<>();
    draft.metadata().busiestNight().ifPresent(night -> checkNight(night, warnings));
    checkDuplicates(parts, warnings);
    if (!draft.metadata().areEndsFromOneStopList() && !runs.areIndependentOfTours()) {
      checkEndsMeet(warnings);
    }
    return warnings;
  }

  /**
   * Warns if a fleet planned for one date may be too small at night, when that date's late trips
   * overlap the next date's early ones. That is so if more tours are under way during {@code night}
   * than at any time in this timetable.
   */
  private void checkNight(BusyNight night, List<Note> warnings) {
    Overlaps.Builder tours = new Overlaps.Builder(period());
    long riding = 0;
    long end = draft.period();
    for (int entry = 0; entry < draft.entryCount(); entry++) {
      for (int tour = draft.firstTour(entry); tour < draft.firstTour(entry + 1); tour++) {
        tours.add(draft.departure(tour), draft.duration(entry));
        riding += draft.duration(entry);
        end = Math.max(end, draft.departure(tour) + draft.duration(entry));
      }
    }
    // Most nights are below even the day's average, which spares the sorting that finds its peak.
    if (night.peak() > riding / end && night.peak() > tours.build().maxCount()) {
      String message =
          "the late trips of %s and the early trips of the next day have %d tours under way at once. That is more than on the date read, so they may need more vehicles. Use fleet --week %1$s to read both days.";
      warnings.add(Note.warning(0, message.formatted(night.date(), night.peak())));
    }
  }

  /** Returns the time after which the tours repeat, which is very long if they run only once. */
  private long period() {
    return runsOnce ? Integer.MAX_VALUE : draft.period();
  }

  /**
   * Warns if many tours are exact duplicates, which suggests that tours of different days were read
   * as one day. In a repeating day, a tour at 24:30 duplicates one at 00:30. For a large timetable,
   * the number of duplicates is estimated from a sample.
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
        long hash = mix(entryHash, Math.floorMod(draft.departure(tour), period()));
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
      String example = duplicateEntry < 0 ? "" : describeCopy(duplicateEntry, originalEntry);
      long percent = Math.round(100.0 * duplicateCount / draft.tourCount());
      String message =
          "about %d%% of the tours are exact copies of others%s, and each needs a vehicle. If they run on different days, name the column of days or dates (--columns days= or date=), or fix the calendars that overlap.";
      warnings.add(
          draft.warningAt(Math.max(duplicateEntry, 0), message.formatted(percent, example)));
    }
  }

  private String describeCopy(int copy, int original) {
    long gap = draft.departure(draft.firstTour(copy)) - draft.departure(draft.firstTour(original));
    String reason = gap != 0 && gap % period() == 0 ? ", as 24:30 repeats 00:30" : "";
    return " (this one repeats line " + draft.line(original) + reason + ")";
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
