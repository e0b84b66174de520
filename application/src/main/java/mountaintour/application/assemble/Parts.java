package mountaintour.application.assemble;

import static mountaintour.application.Printable.quoted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Question;
import mountaintour.application.draft.NameKey;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.structures.IntList;

/**
 * Divides the input's tours into parts, where each part is a set of tours that may share vehicles.
 * Parts are numbered from 0, in order of first appearance. When a route is wanted rather than a
 * fleet, there is a single part.
 */
final class Parts {
  private static final String NONE = "none";
  private static final List<Tag> SELECTABLE_TAGS = List.of(Tag.MODE, Tag.AGENCY, Tag.FEED_ROUTE);

  private final Optional<Tag> groupingTag;
  private final int entryCount;
  private final List<IntList> entriesByPart; // empty if there is no grouping tag
  private final int[] partOfEntry; // empty if there is no grouping tag
  private final List<String> names;

  private Parts(TimetableDraft draft, Optional<Tag> groupingTag) {
    this.groupingTag = groupingTag;
    entryCount = draft.entryCount();
    entriesByPart = new ArrayList<>();
    partOfEntry = new int[groupingTag.isPresent() ? entryCount : 0];
    Map<String, Integer> partsByValue = new HashMap<>();
    Map<String, Integer> partsByKey = new HashMap<>();
    for (int entry = 0; entry < partOfEntry.length; entry++) {
      String value = draft.tag(groupingTag.get(), entry);
      if (!partsByValue.containsKey(value)) {
        // Part names match loosely, as camp names do. Other tags are ids, which must match exactly.
        String key = groupingTag.get() == Tag.PART ? NameKey.of(value) : value;
        if (partsByKey.putIfAbsent(key, entriesByPart.size()) == null) {
          entriesByPart.add(new IntList());
        }
        partsByValue.put(value, partsByKey.get(key));
      }
      partOfEntry[entry] = Objects.requireNonNull(partsByValue.get(value));
      entriesByPart.get(partOfEntry[entry]).add(entry);
    }
    names = groupingTag.isPresent() ? nameParts(draft, groupingTag.get()) : List.of("");
  }

  /**
   * Divides the tours of {@code draft} into parts, as the user's {@code --per} option asks. For
   * example, {@code --per agency} gives each agency's tours a separate part.
   *
   * @throws InputException if the option's value is invalid for this input, such as {@code agency}
   *     for an input that names modes but no agencies
   */
  static Parts of(TimetableDraft draft, Question question) throws InputException {
    String per = question.per().orElse(NONE);
    if (question.isFleet() && !isRecognised(draft, per) && !isIgnored(draft, per)) {
      List<String> values =
          SELECTABLE_TAGS.stream().filter(draft::hasTag).map(Parts::optionValue).toList();
      String format = "--per is %s; expected %s or none";
      throw new InputException(0, format.formatted(quoted(per.strip()), String.join(", ", values)));
    }
    return new Parts(draft, groupingTag(draft, question));
  }

  /**
   * Returns whether the value of the {@code --per} option should be ignored here, rather than
   * applied or rejected. For example, {@code --per Aircraft} may name a table column, which the
   * table reader has already dealt with. An unknown value is therefore ignored. The exception is an
   * input that gives modes such as bus or ferry, as a transit feed does. There an unknown value is
   * an error.
   */
  static boolean isIgnored(TimetableDraft draft, String per) {
    return !draft.hasTag(Tag.MODE) && !isRecognised(draft, per);
  }

  /**
   * Returns the property, such as the mode or the agency, that all tours of one part have in
   * common. Returns empty if all tours share one fleet.
   */
  static Optional<Tag> groupingTag(TimetableDraft draft, Question question) {
    String per = question.per().orElse("");
    if (!question.isFleet() || isNone(per)) {
      return Optional.empty();
    }
    Optional<Tag> requested = findTag(per, draft);
    Tag defaultTag = draft.hasTag(Tag.PART) ? Tag.PART : Tag.MODE;
    return requested.isEmpty() && draft.hasTag(defaultTag) ? Optional.of(defaultTag) : requested;
  }

  static boolean isNone(String per) {
    return per.strip().equalsIgnoreCase(NONE);
  }

  /**
   * Returns the word that the user types after {@code --per} to get a separate fleet for each value
   * of {@code tag}, such as {@code agency} or {@code route}.
   */
  static String optionValue(Tag tag) {
    return tag == Tag.FEED_ROUTE ? "route" : Phrases.label(tag);
  }

  Optional<Tag> groupingTag() {
    return groupingTag;
  }

  boolean areGroupedBy(Tag tag) {
    return groupingTag.equals(Optional.of(tag));
  }

  int count() {
    return names.size();
  }

  /** Returns the unique name of {@code part}, or the empty string if all tours share one fleet. */
  String name(int part) {
    return names.get(part);
  }

  int partOf(int entry) {
    return groupingTag.isPresent() ? partOfEntry[entry] : 0;
  }

  /** Returns the indexes of the input rows or trips that belong to {@code part}, in input order. */
  int[] entries(int part) {
    if (groupingTag.isPresent()) {
      return entriesByPart.get(part).toArray();
    }
    int[] all = new int[entryCount];
    Arrays.setAll(all, entry -> entry);
    return all;
  }

  private static boolean isRecognised(TimetableDraft draft, String per) {
    return isNone(per) || findTag(per, draft).isPresent();
  }

  private static Optional<Tag> findTag(String per, TimetableDraft draft) {
    for (Tag tag : SELECTABLE_TAGS) {
      if (draft.hasTag(tag) && optionValue(tag).equalsIgnoreCase(per.strip())) {
        return Optional.of(tag);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns a unique display name for each part. If the input names the parts explicitly, those
   * names are used. Otherwise a part is named after the agency, line or mode that its tours share,
   * with the id appended if two parts would get the same name.
   */
  private List<String> nameParts(TimetableDraft draft, Tag tag) {
    Map<String, String> namesById = new LinkedHashMap<>();
    for (IntList part : entriesByPart) {
      namesById.put(draft.tag(tag, part.get(0)), plainName(draft, tag, part.get(0)));
    }
    return List.copyOf(
        (tag == Tag.PART ? namesById : UniqueNames.disambiguate(namesById)).values());
  }

  private static String plainName(TimetableDraft draft, Tag tag, int entry) {
    String id = draft.tag(tag, entry);
    String label = draft.tag(Tag.LABEL, entry);
    String name =
        switch (tag) {
          case AGENCY -> draft.metadata().agencyName(id);
          case FEED_ROUTE -> label.isEmpty() ? id : label;
          default -> id;
        };
    return name.isEmpty() && tag != Tag.PART ? "no " + optionValue(tag) : name;
  }
}
