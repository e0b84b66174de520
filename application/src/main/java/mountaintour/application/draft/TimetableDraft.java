package mountaintour.application.draft;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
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
 * One timetable exactly as it was read from the input, before the user's options are applied. All
 * times are in seconds.
 *
 * <p>An <em>entry</em> is one item of the input, such as a row of a table or a trip of a GTFS feed.
 * An entry may have several departure times, and gives one tour for each. Entries and tours are
 * each numbered from 0 in input order, and are stored in flat arrays.
 */
public final class TimetableDraft {
  public static final int MAX_TOURS = 20_000_000;

  public static final int SECONDS_PER_DAY = 86_400;

  private final boolean weekly;
  private final Stops stops;
  private final DraftMetadata metadata = new DraftMetadata();
  // These lists are indexed by entry. Most tables have one line and one tour for each entry, so
  // line numbers and tour counts are stored only as deviations from that.
  private final IntList origins;
  private final IntList destinations;
  private final IntList durations;
  private final List<String> entryNames = new ArrayList<>(); // omits trailing unnamed entries
  private final LazyIntArray linesSkipped = new LazyIntArray(); // counted from firstLine
  private final LazyIntArray extraToursBefore = new LazyIntArray();
  private final LazyIntArray dwellsBefore = new LazyIntArray();
  private final LazyIntArray dwellsAfter = new LazyIntArray();
  private final Map<Tag, Tags> tags = new EnumMap<>(Tag.class);
  private final List<EntryLink> links = new ArrayList<>();
  private final BitSet timedEntries = new BitSet();
  private long firstLine;
  // Indexed by tour: the departure, split into a time within the day or week and whole days or
  // weeks.
  private final IntList timesInPeriod;
  private final LazyIntArray wholePeriods = new LazyIntArray();

  // Indexed by tour, in a weekly timetable: 1 for a time such as 25:10, and 0 for most times.
  private final LazyIntArray daysAfterService = new LazyIntArray();
  private boolean hasServiceDays;

  /**
   * Creates an empty draft.
   *
   * @param weekly whether the timetable repeats every week rather than every day
   * @param expectedEntries an estimate of the number of rows or trips, which avoids resizing; may
   *     be 0
   */
  public TimetableDraft(boolean weekly, Stops stops, int expectedEntries) {
    this.weekly = weekly;
    this.stops = stops;
    origins = new IntList(expectedEntries);
    destinations = new IntList(expectedEntries);
    durations = new IntList(expectedEntries);
    timesInPeriod = new IntList(expectedEntries);
  }

  /**
   * Adds one row or trip of the input, creating one tour for each of its {@code departures}. If
   * this method throws, nothing is added.
   *
   * @param from the name or id of the origin stop
   * @param departures one or more times in the origin's local time, in seconds from the start of
   *     the day or week. A time may exceed a day, such as 25:10 for a night trip that is listed
   *     under the previous day.
   * @throws InputException if a stop has no name, the duration is out of range, or there are too
   *     many tours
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

  /**
   * Adds a row or trip that leaves at each of the {@code times} on each of the {@code days}.
   *
   * @param days the weekdays under which the input lists it; just Monday in a daily timetable
   * @param times the seconds from the start of each of those days, which may exceed a day
   * @see #add
   */
  public void addOnDays(
      long line,
      String name,
      String from,
      String to,
      long duration,
      Collection<DayOfWeek> days,
      long... times)
      throws InputException {
    long[] departures = new long[days.size() * times.length];
    int filled = 0;
    for (DayOfWeek day : days) {
      for (long time : times) {
        departures[filled++] = (day.getValue() - 1L) * SECONDS_PER_DAY + time;
      }
    }
    int first = tourCount();
    hasServiceDays = weekly;
    add(line, name, from, to, duration, departures);
    for (int i = 0; weekly && i < departures.length; i++) {
      daysAfterService.set(
          first + i, (int) Math.floorDiv(times[i % times.length], SECONDS_PER_DAY));
    }
  }

  /**
   * Returns the day under which the input lists {@code tour}. Days count from 0 for Monday, so
   * Friday's trip at 25:10 gives 4. The result is always 0 in a daily timetable, and in one whose
   * tours were not added with {@link #addOnDays}.
   */
  public int serviceDay(int tour) {
    int day = (int) Math.floorDiv(departure(tour), SECONDS_PER_DAY);
    return hasServiceDays ? day - daysAfterService.get(tour) : 0;
  }

  /**
   * Puts the days in date order, for a timetable that runs only once. For example, if the week that
   * was read begins on a Saturday, the tours of Monday to Friday move one week later.
   */
  public void putDaysInDateOrder() {
    for (int tour = 0; weekly && tour < tourCount(); tour++) {
      if (serviceDay(tour) < firstDay()) {
        wholePeriods.set(tour, wholePeriods.get(tour) + 1);
      }
    }
  }

  /**
   * Returns the weekday of a weekly timetable's first date, from 0 for Monday to 6 for Sunday. The
   * result is 0 if the timetable is daily or has no dates.
   */
  public int firstDay() {
    boolean isDatedWeek = weekly && metadata.firstDate().isPresent();
    return isDatedWeek ? metadata.firstDate().get().getDayOfWeek().getValue() - 1 : 0;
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

  /**
   * Sets how long the vehicle waits at each end of the most recently added trip.
   *
   * @param before the seconds that it waits at the first stop before leaving
   * @param after the seconds that it waits at the last stop after arriving
   */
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

  /**
   * Records that a timed transfer names the most recently added trip, so it must not be shifted.
   */
  public void markLastAsTimed() {
    timedEntries.set(entryCount() - 1);
  }

  public boolean isTimed(int entry) {
    return timedEntries.get(entry);
  }

  public int timedEntryCount() {
    return timedEntries.cardinality();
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

  /**
   * Returns an exception that reports {@code message} at the given line of the input. If the input
   * has sections, such as the sheets of a workbook, the message starts with the section's name.
   */
  public InputException errorAt(long line, String message) {
    return new InputException(line, metadata.prefixWithSection(message));
  }

  /**
   * Returns an error about one row or trip of the input. The error gives the row's line number. If
   * the input has sections, such as the sheets of a workbook, the error also names the section.
   *
   * @param entry the index of the row or trip
   */
  public Problem problemAt(int entry, String message) {
    return new Problem(line(entry), metadata.prefixWithSection(entry, message));
  }

  /**
   * Returns a warning about one row or trip of the input. The warning gives the row's line number.
   * If the input has sections, such as the sheets of a workbook, the warning also names the
   * section.
   *
   * @param entry the index of the row or trip
   */
  public Note warningAt(int entry, String message) {
    return Note.warning(line(entry), metadata.prefixWithSection(entry, message));
  }

  public boolean isWeekly() {
    return weekly;
  }

  /** Returns the number of seconds after which the timetable repeats: one day or one week. */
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
   * Returns the names of the tours, indexed by tour number. An unnamed tour has the empty string.
   * Unnamed tours at the end are left out, so the list may be shorter than {@link #tourCount}.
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

  /** Returns the origin stop of the row or trip with index {@code entry}. */
  public int from(int entry) {
    return origins.get(entry);
  }

  /** Returns the destination stop of the row or trip with index {@code entry}. */
  public int to(int entry) {
    return destinations.get(entry);
  }

  public int duration(int entry) {
    return durations.get(entry);
  }

  /** Returns whether any row or trip has a value for {@code tag}. */
  public boolean hasTag(Tag tag) {
    return tags.containsKey(tag);
  }

  /**
   * Returns the value of {@code tag} for the row or trip with index {@code entry}, or the empty
   * string if it has none.
   */
  public String tag(Tag tag, int entry) {
    Tags values = tags.get(tag);
    return values == null ? "" : values.text(entry);
  }

  public int tourCount() {
    return timesInPeriod.size();
  }

  /**
   * Returns the number of the first tour of an input row or trip. A row gives one tour for each of
   * its departure times. For example, if row 0 has three departures, it gives tours 0 to 2, and
   * {@code firstTour(1)} is 3.
   *
   * @param entry the index of the row or trip. Passing the number of rows is allowed, and returns
   *     the number of tours.
   */
  public int firstTour(int entry) {
    return entry + extraToursBefore.get(entry);
  }

  /**
   * Returns the departure time of {@code tour} in its origin's local time, in seconds from the
   * start of the day or week. The time may exceed a day, such as 25:10 for a night trip.
   */
  public long departure(int tour) {
    return (long) wholePeriods.get(tour) * period() + timesInPeriod.get(tour);
  }
}
