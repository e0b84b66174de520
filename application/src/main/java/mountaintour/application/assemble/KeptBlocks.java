package mountaintour.application.assemble;

import static mountaintour.application.Printable.quoted;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import mountaintour.application.Note;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.Timetable;
import mountaintour.domain.structures.Tags;

/**
 * The input's own blocks, for {@code --keep-blocks}. The tours that share a block id on one service
 * day are linked in order of departure, so that one vehicle runs them.
 */
final class KeptBlocks {
  private static final String SPLIT =
      "split %s that one vehicle cannot run, such as %s before this trip. The trip leaves too soon, leaves from a camp that cannot be reached in time, or is in another part. Check the times, --empty-runs, --within and --per";

  private final TimetableDraft draft;
  private final Tags ids = new Tags(); // by tour
  private final Map<Integer, Member> nextByTour = new TreeMap<>();

  /** A tour of a block, with the index of the trip that it comes from. */
  private record Member(int entry, int tour) {}

  /**
   * Finds the blocks of {@code draft}.
   *
   * @param keepsBlocks whether the user asked to keep them. If not, this object has no blocks.
   */
  KeptBlocks(TimetableDraft draft, boolean keepsBlocks) {
    this.draft = draft;
    List<Member> members = new ArrayList<>();
    for (int entry = 0; keepsBlocks && entry < draft.entryCount(); entry++) {
      String id = draft.tag(Tag.BLOCK, entry);
      if (!id.isEmpty() && !isOnAFrequency(entry)) {
        ids.put(draft.firstTour(entry), draft.firstTour(entry + 1), id);
        for (int tour = draft.firstTour(entry); tour < draft.firstTour(entry + 1); tour++) {
          members.add(new Member(entry, tour));
        }
      }
    }
    members.sort(Comparator.comparingLong(member -> draft.departure(member.tour())));
    Map<List<Integer>, Integer> latestTours = new HashMap<>(); // keyed by block and service day
    for (Member member : members) {
      List<Integer> block = List.of(ids.textId(member.tour()), draft.serviceDay(member.tour()));
      Integer previous = latestTours.put(block, member.tour());
      if (previous != null) {
        nextByTour.put(previous, member);
      }
    }
  }

  /** Returns the block id of each tour. The id is empty for a tour in no kept block. */
  Tags ids() {
    return ids;
  }

  /** Returns a new map from each tour to the next tour of its block. */
  Map<Integer, Integer> links() {
    Map<Integer, Integer> links = new TreeMap<>();
    nextByTour.forEach((tour, next) -> links.put(tour, next.tour()));
    return links;
  }

  /**
   * Returns a warning if some blocks had to be split.
   *
   * @param built the finished timetable, which contains only the links that can be run
   */
  Optional<Note> findWarning(Timetable built) {
    Map<String, Integer> splitAt = new HashMap<>(); // the first such trip of each block
    nextByTour.forEach(
        (tour, next) -> {
          if (built.linkedTo(tour).isEmpty()) {
            splitAt.merge(ids.text(tour), next.entry(), Math::min);
          }
        });
    if (splitAt.isEmpty()) {
      return Optional.empty();
    }
    int entry = Collections.min(splitAt.values());
    String blocks = Phrases.count(splitAt.size(), "block");
    return Optional.of(
        draft.warningAt(entry, SPLIT.formatted(blocks, quoted(draft.tag(Tag.BLOCK, entry)))));
  }

  /**
   * Returns whether a trip leaves several times a day, so that its one id cannot stand for one
   * vehicle.
   */
  private boolean isOnAFrequency(int entry) {
    Set<Integer> days = new HashSet<>();
    for (int tour = draft.firstTour(entry); tour < draft.firstTour(entry + 1); tour++) {
      days.add(draft.serviceDay(tour));
    }
    return days.size() < draft.firstTour(entry + 1) - draft.firstTour(entry);
  }
}
