package mountaintour.application.assemble;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Printable;
import mountaintour.application.Question;
import mountaintour.application.draft.NameKey;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.structures.IntList;

/**
 * The parts of a fleet: which entries may share vehicles. They are numbered as they first appear. A
 * route has one part.
 */
final class Parts {
  private static final String NONE = "none";
  private static final List<Tag> OFFERED = List.of(Tag.MODE, Tag.AGENCY, Tag.FEED_ROUTE);

  private final Optional<Tag> sharedTag;
  private final int entries;
  private final List<IntList> members; // by part; empty unless there is a shared tag
  private final int[] partOfEntry; // likewise
  private final List<String> names;

  private Parts(TimetableDraft draft, Optional<Tag> sharedTag) {
    this.sharedTag = sharedTag;
    entries = draft.entries();
    members = new ArrayList<>();
    partOfEntry = new int[sharedTag.isPresent() ? entries : 0];
    Map<String, Integer> byValue = new HashMap<>();
    Map<String, Integer> byKey = new HashMap<>();
    for (int entry = 0; entry < partOfEntry.length; entry++) {
      String value = draft.tag(sharedTag.get(), entry);
      if (!byValue.containsKey(value)) {
        // The other tags are ids, which must match exactly.
        String key = sharedTag.get() == Tag.PART ? NameKey.of(value) : value;
        if (byKey.putIfAbsent(key, members.size()) == null) {
          members.add(new IntList());
        }
        byValue.put(value, byKey.get(key));
      }
      partOfEntry[entry] = Objects.requireNonNull(byValue.get(value));
      members.get(partOfEntry[entry]).add(entry);
    }
    names = sharedTag.isPresent() ? names(draft, sharedTag.get(), members) : List.of("");
  }

  /**
   * Refuses a word for {@code --per} that is neither understood nor {@linkplain #ignores ignored}.
   */
  static Parts of(TimetableDraft draft, Question question) throws InputException {
    String per = question.per().orElse(NONE);
    if (question.isFleet() && !understands(draft, per) && !ignores(draft, per)) {
      List<String> words = OFFERED.stream().filter(draft::has).map(Parts::word).toList();
      throw new InputException(
          0,
          "--per is %s; expected %s or none"
              .formatted(Printable.quoted(per.strip()), String.join(", ", words)));
    }
    return new Parts(draft, sharedTag(draft, question));
  }

  /**
   * Whether this word for {@code --per} is passed over. An input without modes may have a meaning
   * of its own for it, as a table has.
   */
  static boolean ignores(TimetableDraft draft, String per) {
    return !draft.has(Tag.MODE) && !understands(draft, per);
  }

  /** The tag that the entries of one part will have in common; none if all share one fleet. */
  static Optional<Tag> sharedTag(TimetableDraft draft, Question question) {
    String per = question.per().orElse("");
    if (!question.isFleet() || isNone(per)) {
      return Optional.empty();
    }
    Optional<Tag> asked = tagCalled(per, draft);
    Tag usual = draft.has(Tag.PART) ? Tag.PART : Tag.MODE;
    return asked.isEmpty() && draft.has(usual) ? Optional.of(usual) : asked;
  }

  static boolean isNone(String per) {
    return per.strip().equalsIgnoreCase(NONE);
  }

  /** What {@code --per} calls a tag. */
  static String word(Tag tag) {
    return tag == Tag.FEED_ROUTE ? "route" : Phrases.label(tag);
  }

  Optional<Tag> sharedTag() {
    return sharedTag;
  }

  boolean areBy(Tag tag) {
    return sharedTag.equals(Optional.of(tag));
  }

  int count() {
    return names.size();
  }

  /** No other part has this name. It is empty if all tours share one fleet. */
  String name(int part) {
    return names.get(part);
  }

  int partOf(int entry) {
    return sharedTag.isPresent() ? partOfEntry[entry] : 0;
  }

  /** The part's entries, in order. */
  int[] entries(int part) {
    if (sharedTag.isPresent()) {
      return members.get(part).toArray();
    }
    int[] all = new int[entries];
    for (int entry = 0; entry < entries; entry++) {
      all[entry] = entry;
    }
    return all;
  }

  private static boolean understands(TimetableDraft draft, String per) {
    return isNone(per) || tagCalled(per, draft).isPresent();
  }

  private static Optional<Tag> tagCalled(String per, TimetableDraft draft) {
    for (Tag tag : OFFERED) {
      if (draft.has(tag) && word(tag).equalsIgnoreCase(per.strip())) {
        return Optional.of(tag);
      }
    }
    return Optional.empty();
  }

  /**
   * A reader's own parts keep their names. Routes or agencies that share a name get their ids added
   * to it.
   */
  private static List<String> names(TimetableDraft draft, Tag tag, List<IntList> members) {
    Map<String, String> namesById = new LinkedHashMap<>();
    for (IntList part : members) {
      namesById.put(draft.tag(tag, part.get(0)), plainName(draft, tag, part.get(0)));
    }
    return List.copyOf((tag == Tag.PART ? namesById : DistinctNames.of(namesById)).values());
  }

  private static String plainName(TimetableDraft draft, Tag tag, int entry) {
    String id = draft.tag(tag, entry);
    String label = draft.tag(Tag.LABEL, entry);
    String name =
        switch (tag) {
          case AGENCY -> draft.description().agencyName(id);
          case FEED_ROUTE -> label.isEmpty() ? id : label;
          default -> id;
        };
    return name.isEmpty() && tag != Tag.PART ? "no " + word(tag) : name;
  }
}
