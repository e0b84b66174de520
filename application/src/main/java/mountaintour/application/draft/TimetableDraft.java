package mountaintour.application.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import mountaintour.application.InputException;
import mountaintour.application.Unit;
import mountaintour.domain.structures.IntList;
import mountaintour.domain.structures.LazyIntArray;
import mountaintour.domain.structures.Tags;

/**
 * The facts of one timetable, as a reader found them. Times are in seconds.
 *
 * <p>An <em>entry</em> is what the input lists once, such as a row of a table or a trip of a feed.
 * It makes a tour for each of its departures. Entries and tours are each numbered from 0, in the
 * order of the input, and are kept in flat arrays.
 */
public final class TimetableDraft {
  public static final int MAX_TOURS = 20_000_000;

  private static final int DAY = 86_400;

  private final boolean weekly;
  private final Stops stops;
  private final Description description = new Description();
  // By entry. Most tables have a line and a tour for each, so only the exceptions are stored.
  private final IntList origins;
  private final IntList destinations;
  private final IntList durations;
  private final List<String> names = new ArrayList<>(); // ends with the last that is not empty
  private final LazyIntArray linesSkipped = new LazyIntArray(); // since the first entry's
  private final LazyIntArray extraToursBefore = new LazyIntArray();
  private final LazyIntArray dwellsBefore = new LazyIntArray();
  private final LazyIntArray dwellsAfter = new LazyIntArray();
  private final Map<Tag, Tags> tags = new EnumMap<>(Tag.class);
  private final List<EntryLink> links = new ArrayList<>();
  private long firstLine;
  // By tour: its departure as a time within the period, and whole periods.
  private final IntList times;
  private final LazyIntArray periods = new LazyIntArray();

  /** {@code expectedEntries} is a hint that saves copying, and may be 0. */
  public TimetableDraft(boolean weekly, Stops stops, int expectedEntries) {
    this.weekly = weekly;
    this.stops = stops;
    origins = new IntList(expectedEntries);
    destinations = new IntList(expectedEntries);
    durations = new IntList(expectedEntries);
    times = new IntList(expectedEntries);
  }

  /**
   * Adds an entry. One that is refused leaves no trace.
   *
   * @param from a stop, as {@link Stops#number} takes it
   * @param leaves one time or more, on the clock of {@code from}. They count from the start of the
   *     day or the week whose service the entry belongs to, so a trip at 25:10 is still that day's.
   */
  public void add(long line, String name, String from, String to, long duration, long... leaves)
      throws InputException {
    if (duration < 1 || duration > Integer.MAX_VALUE) {
      String found = duration < 0 ? "negative" : Unit.SECOND.readable(duration);
      throw refusal(line, "the duration is " + found + "; expected 1 s to 68 years");
    }
    if (from.isBlank() || to.isBlank()) {
      throw refusal(line, "a camp has no name");
    }
    if (leaves.length > MAX_TOURS - tours()) {
      throw refusal(line, "there are more than " + MAX_TOURS + " tours, which is the limit");
    }
    for (long departure : leaves) {
      periods.set(tours(), (int) Math.floorDiv(departure, period()));
      times.add(Math.floorMod(departure, period()));
    }
    int entry = entries();
    extraToursBefore.set(entry + 1, tours() - (entry + 1));
    firstLine = entry == 0 ? line : firstLine;
    linesSkipped.set(entry, (int) (line - firstLine - entry));
    if (!name.isEmpty()) {
      while (names.size() < entry) {
        names.add("");
      }
      names.add(name);
    }
    origins.add(stops.number(from));
    destinations.add(stops.number(to));
    durations.add((int) duration);
  }

  public void tagLast(Tag tag, String value) {
    if (entries() == 0) {
      throw new IllegalStateException("no tour has been added");
    }
    Tags values = tags.get(tag);
    if (values == null) {
      values = new Tags();
      tags.put(tag, values);
    }
    values.put(entries() - 1, value);
  }

  /** Says how long the last entry's vehicle stands at its first stop, and at its last. */
  public void dwellLast(int before, int after) {
    dwellsBefore.set(entries() - 1, before);
    dwellsAfter.set(entries() - 1, after);
  }

  public int dwellBefore(int entry) {
    return dwellsBefore.get(entry);
  }

  public int dwellAfter(int entry) {
    return dwellsAfter.get(entry);
  }

  public void link(EntryLink link) {
    links.add(link);
  }

  public void dropLinks() {
    links.clear();
  }

  public List<EntryLink> links() {
    return Collections.unmodifiableList(links);
  }

  public InputException refusal(long line, String message) {
    return new InputException(line, description.inSection(message));
  }

  public boolean isWeekly() {
    return weekly;
  }

  public int period() {
    return weekly ? 7 * DAY : DAY;
  }

  public Stops stops() {
    return stops;
  }

  public Description description() {
    return description;
  }

  public int entries() {
    return origins.size();
  }

  public long line(int entry) {
    return firstLine + entry + linesSkipped.get(entry);
  }

  /**
   * The name of each tour, which is its entry's. The list may end early, if the other tours have
   * none.
   */
  public List<String> tourNames() {
    if (tours() == entries()) {
      return Collections.unmodifiableList(names);
    }
    List<String> byTour = new ArrayList<>();
    for (int entry = 0; entry < names.size(); entry++) {
      byTour.addAll(Collections.nCopies(firstTour(entry + 1) - firstTour(entry), names.get(entry)));
    }
    return byTour;
  }

  /** The stop that the entry leaves. */
  public int from(int entry) {
    return origins.get(entry);
  }

  public int to(int entry) {
    return destinations.get(entry);
  }

  public int duration(int entry) {
    return durations.get(entry);
  }

  /** Whether any entry was given the tag. */
  public boolean has(Tag tag) {
    return tags.containsKey(tag);
  }

  /** Is empty for an entry that was not given the tag. */
  public String tag(Tag tag, int entry) {
    Tags values = tags.get(tag);
    return values == null ? "" : values.text(entry);
  }

  public int tours() {
    return times.size();
  }

  /**
   * An entry's tours are those from this one up to the next entry's first. It may be asked of one
   * entry past the last.
   */
  public int firstTour(int entry) {
    return entry + extraToursBefore.get(entry);
  }

  public long departure(int tour) {
    return (long) periods.get(tour) * period() + times.get(tour);
  }
}
