package mountaintour.application.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Problem;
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

  private static final int SECONDS_PER_DAY = 86_400;

  private final boolean weekly;
  private final Stops stops;
  private final DraftMetadata metadata = new DraftMetadata();
  // By entry. Most tables have a line and a tour for each, so only the exceptions are stored.
  private final IntList origins;
  private final IntList destinations;
  private final IntList durations;
  private final List<String> entryNames = new ArrayList<>(); // ends with the last that is not empty
  private final LazyIntArray linesSkipped = new LazyIntArray(); // since the first entry's
  private final LazyIntArray extraToursBefore = new LazyIntArray();
  private final LazyIntArray dwellsBefore = new LazyIntArray();
  private final LazyIntArray dwellsAfter = new LazyIntArray();
  private final Map<Tag, Tags> tags = new EnumMap<>(Tag.class);
  private final List<EntryLink> links = new ArrayList<>();
  private long firstLine;
  // By tour: its departure as a time within the period, and whole periods.
  private final IntList timesInPeriod;
  private final LazyIntArray wholePeriods = new LazyIntArray();

  /** {@code expectedEntries} is a hint that saves copying, and may be 0. */
  public TimetableDraft(boolean weekly, Stops stops, int expectedEntries) {
    this.weekly = weekly;
    this.stops = stops;
    origins = new IntList(expectedEntries);
    destinations = new IntList(expectedEntries);
    durations = new IntList(expectedEntries);
    timesInPeriod = new IntList(expectedEntries);
  }

  /**
   * Adds an entry. One that is refused leaves no trace.
   *
   * @param from a stop, as {@link Stops#numberOf} takes it
   * @param departures one time or more, on the clock of {@code from}. They count from the start of
   *     the day or the week whose service the entry belongs to, so a trip at 25:10 is still that
   *     day's.
   */
  public void add(long line, String name, String from, String to, long duration, long... departures)
      throws InputException {
    if (duration < 1 || duration > Integer.MAX_VALUE) {
      String found = duration < 0 ? "negative" : Unit.SECOND.readable(duration);
      throw errorAt(line, "the duration is " + found + "; expected 1 s to 68 years");
    }
    if (from.isBlank() || to.isBlank()) {
      throw errorAt(line, "a camp has no name");
    }
    if (departures.length > MAX_TOURS - tourCount()) {
      throw errorAt(line, "there are more than " + MAX_TOURS + " tours, which is the limit");
    }
    for (long departure : departures) {
      wholePeriods.set(tourCount(), (int) Math.floorDiv(departure, period()));
      timesInPeriod.add(Math.floorMod(departure, period()));
    }
    int entry = entryCount();
    extraToursBefore.set(entry + 1, tourCount() - (entry + 1));
    firstLine = entry == 0 ? line : firstLine;
    linesSkipped.set(entry, (int) (line - firstLine - entry));
    if (!name.isEmpty()) {
      while (entryNames.size() < entry) {
        entryNames.add("");
      }
      entryNames.add(name);
    }
    origins.add(stops.numberOf(from));
    destinations.add(stops.numberOf(to));
    durations.add((int) duration);
  }

  public void tagLast(Tag tag, String value) {
    if (entryCount() == 0) {
      throw new IllegalStateException("no tour has been added");
    }
    Tags values = tags.get(tag);
    if (values == null) {
      values = new Tags();
      tags.put(tag, values);
    }
    values.put(entryCount() - 1, value);
  }

  /** Says how long the last entry's vehicle stands at its first stop, and at its last. */
  public void setDwellsOfLast(int before, int after) {
    dwellsBefore.set(entryCount() - 1, before);
    dwellsAfter.set(entryCount() - 1, after);
  }

  public int dwellBefore(int entry) {
    return dwellsBefore.get(entry);
  }

  public int dwellAfter(int entry) {
    return dwellsAfter.get(entry);
  }

  public void addLink(EntryLink link) {
    links.add(link);
  }

  public void clearLinks() {
    links.clear();
  }

  public List<EntryLink> links() {
    return Collections.unmodifiableList(links);
  }

  public InputException errorAt(long line, String message) {
    return new InputException(line, metadata.prefixWithSection(message));
  }

  /**
   * Returns a problem about {@code entry}, with the entry's line and with its section before {@code
   * message}.
   */
  public Problem problemAt(int entry, String message) {
    return new Problem(line(entry), metadata.prefixWithSection(entry, message));
  }

  /**
   * Returns a warning about {@code entry}, with the entry's line and with its section before {@code
   * message}.
   */
  public Note warningAt(int entry, String message) {
    return Note.warning(line(entry), metadata.prefixWithSection(entry, message));
  }

  public boolean isWeekly() {
    return weekly;
  }

  public int period() {
    return weekly ? 7 * SECONDS_PER_DAY : SECONDS_PER_DAY;
  }

  public Stops stops() {
    return stops;
  }

  public DraftMetadata metadata() {
    return metadata;
  }

  public int entryCount() {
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
    if (tourCount() == entryCount()) {
      return Collections.unmodifiableList(entryNames);
    }
    List<String> byTour = new ArrayList<>();
    for (int entry = 0; entry < entryNames.size(); entry++) {
      byTour.addAll(
          Collections.nCopies(firstTour(entry + 1) - firstTour(entry), entryNames.get(entry)));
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
  public boolean hasTag(Tag tag) {
    return tags.containsKey(tag);
  }

  /** Is empty for an entry that was not given the tag. */
  public String tag(Tag tag, int entry) {
    Tags values = tags.get(tag);
    return values == null ? "" : values.text(entry);
  }

  public int tourCount() {
    return timesInPeriod.size();
  }

  /**
   * An entry's tours are those from this one up to the next entry's first. It may be asked of one
   * entry past the last.
   */
  public int firstTour(int entry) {
    return entry + extraToursBefore.get(entry);
  }

  public long departure(int tour) {
    return (long) wholePeriods.get(tour) * period() + timesInPeriod.get(tour);
  }
}
