package mountaintour.application.assemble;

import static mountaintour.application.Printable.quoted;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mountaintour.application.Case;
import mountaintour.application.Names;
import mountaintour.application.Note;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.domain.Fleet;
import mountaintour.domain.Timetable;
import mountaintour.domain.structures.DisjointSets;
import mountaintour.domain.structures.Tags;

/**
 * Looks for trains and trams that run empty where there may be no track. When the user gives a
 * speed for empty runs, the plan may send a vehicle in a straight line between any two camps. This
 * check assumes that track joins two camps only if tours of the same mode connect them, one line
 * serves both, or the user's table of empty runs lists them.
 */
public final class TrackCheck {
  private static final Set<String> RAIL_MODES =
      Set.of("rail", "subway", "tram", "monorail", "cable-tram", "funicular");
  private static final int MAX_STATION_METRES = 1000; // a shorter run may stay within a station
  private static final String MESSAGE =
      "there may be no track where the plan runs %s vehicles empty between lines that no tours connect, such as from %s. Use --per route or --empty-runs tours to keep them on their own lines.";

  // The mode of each tour on rails. It stays empty if the user gave no speed for empty runs.
  private final Tags modes = new Tags();
  private final DisjointSets listedRuns;

  TrackCheck(TimetableDraft draft, EmptyRunRules runs) {
    for (int entry = 0; runs.usesSpeed() && entry < draft.entryCount(); entry++) {
      String mode = draft.tag(Tag.MODE, entry);
      if (RAIL_MODES.contains(mode)) {
        modes.put(draft.firstTour(entry), draft.firstTour(entry + 1), mode);
      }
    }
    listedRuns = modes.count() > 1 ? runs.joinListedPlaces() : new DisjointSets(0);
  }

  /**
   * Returns a note if {@code fleet} runs a train or tram empty between camps that no known railway
   * track joins.
   */
  public static Optional<Note> findNote(Case given, Fleet fleet) {
    return given.names() instanceof DraftNames names && names.trackCheck.modes.count() > 1
        ? names.trackCheck.findNote(given.timetable(), names, fleet.nextTours())
        : Optional.empty();
  }

  private Optional<Note> findNote(Timetable timetable, Names names, int[] next) {
    Map<String, DisjointSets> tracksByMode = new HashMap<>();
    for (int tour = 0; tour < next.length; tour++) {
      if (!modes.text(tour).isEmpty()) {
        tracksByMode
            .computeIfAbsent(modes.text(tour), mode -> listedRuns.copy())
            .unite(timetable.from(tour), timetable.to(tour));
      }
    }
    for (int tour = 0; tour < next.length; tour++) {
      DisjointSets tracks = tracksByMode.get(modes.text(tour));
      int from = timetable.to(tour);
      int to = next[tour] < 0 ? from : timetable.from(next[tour]);
      if (tracks != null
          && tracks.find(from) != tracks.find(to)
          && !(timetable.hasFeedRoutes()
              && timetable.feedRoute(tour).equals(timetable.feedRoute(next[tour])))
          && Stations.metresBetween(names.position(from), names.position(to))
              > MAX_STATION_METRES) {
        String run = quoted(names.camp(from)) + " to " + quoted(names.camp(to));
        return Optional.of(new Note(0, MESSAGE.formatted(modes.text(tour), run)));
      }
    }
    return Optional.empty();
  }
}
