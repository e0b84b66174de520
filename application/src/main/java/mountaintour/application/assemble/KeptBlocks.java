package mountaintour.application.assemble;

import static mountaintour.application.Printable.quoted;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import mountaintour.application.Note;
import mountaintour.application.Unit;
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
  private static final int MAX_LISTED_IDS = 10;
  private static final String SPLIT =
      "split %s that one vehicle cannot run: %s. In the first, this trip %s.";

  private final TimetableDraft draft;
  private final Tags ids = new Tags(); // by tour
  private final List<Link> links = new ArrayList<>();

  /** A tour of a block, with the index of the trip that it comes from. */
  private record Member(int entry, int tour) {}

  /** Two tours that follow each other in a block. */
  private record Link(Member from, Member to) {}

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
    if (!members.isEmpty()) { // spares other runs the start-up cost of a lambda
      linkInOrder(members);
    }
  }

  private void linkInOrder(List<Member> members) {
    members.sort(Comparator.comparingLong(member -> draft.departure(member.tour())));
    Map<List<Integer>, Member> latestTours = new HashMap<>(); // keyed by block and service day
    for (Member member : members) {
      List<Integer> block = List.of(ids.textId(member.tour()), draft.serviceDay(member.tour()));
      Member previous = latestTours.put(block, member);
      if (previous != null) {
        links.add(new Link(previous, member));
      }
    }
  }

  /** Returns the block id of each tour. The id is empty for a tour in no kept block. */
  Tags ids() {
    return ids;
  }

  /** Returns a new map from each tour to the next tour of its block. */
  Map<Integer, Integer> links() {
    Map<Integer, Integer> nextByTour = new TreeMap<>();
    for (Link link : links) {
      nextByTour.put(link.from().tour(), link.to().tour());
    }
    return nextByTour;
  }

  /**
   * Returns a warning if some blocks had to be split.
   *
   * @param built the finished timetable, which contains only the links that can be run
   */
  Optional<Note> findWarning(Timetable built, Camps camps) {
    List<Link> broken =
        links.stream().filter(link -> built.linkedTo(link.from().tour()).isEmpty()).toList();
    if (broken.isEmpty()) {
      return Optional.empty();
    }
    List<String> split =
        broken.stream().map(link -> quoted(ids.text(link.from().tour()))).distinct().toList();
    String blocks = Phrases.count(split.size(), "block");
    String listed = Phrases.abbreviatedList(split, MAX_LISTED_IDS);
    String message = SPLIT.formatted(blocks, listed, explain(broken.get(0), built, camps));
    return Optional.of(draft.warningAt(broken.get(0).to().entry(), message));
  }

  /** Says why the second trip of {@code link} cannot follow the first, and what to do about it. */
  private String explain(Link link, Timetable built, Camps camps) {
    int tour = link.from().tour();
    int next = link.to().tour();
    String previous = "the trip on line " + draft.line(link.from().entry());
    long gap = draft.departure(next) - draft.departure(tour) - built.duration(tour);
    if (!built.part(tour).equals(built.part(next))) {
      return "is in another part than " + previous + ". Check --per";
    } else if (gap < 0) {
      return "leaves %s before %s arrives. Check the times"
          .formatted(Unit.SECOND.readable(-gap), previous);
    }
    return "leaves from %s %s after %s reaches %s, and no empty run gets there in time. Check --empty-runs and --within"
        .formatted(
            camps.quotedName(built.from(next)),
            Unit.SECOND.readable(gap),
            previous,
            camps.quotedName(built.to(tour)));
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
