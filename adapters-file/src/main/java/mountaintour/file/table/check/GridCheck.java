package mountaintour.file.table.check;

import static mountaintour.application.Printable.quoted;
import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;
import static mountaintour.file.table.header.Role.NAME;
import static mountaintour.file.table.header.Role.STOP;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import mountaintour.application.wording.Phrases;
import mountaintour.file.table.check.Diagnostics.Cause;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Heading;
import mountaintour.file.table.header.Layout;
import mountaintour.file.table.header.Term;
import mountaintour.file.table.tour.Call;
import mountaintour.file.table.value.HeadwayPhrases;
import mountaintour.file.table.value.ValueKind;

/**
 * Checks a table that is read as a grid of stops and tours. It warns if a heading that was read as
 * a stop name is probably something else, such as {@code Monday}. It also adds a note that lists
 * any words found in place of times.
 */
public final class GridCheck {

  private static final int MAX_RIDE_SPREAD = 3600;
  private static final int MAX_WORDS_SHOWN = 10;

  private final ColumnMapping mapping;
  private final Diagnostics diagnostics;
  // The ride times between an end stop and its neighbour, keyed by the names of those two stops.
  private final Map<List<String>, LongSummaryStatistics> endRides = new LinkedHashMap<>();
  private final Map<String, Long> firstLinesByWord = new LinkedHashMap<>();

  public GridCheck(ColumnMapping mapping, Diagnostics diagnostics) {
    this.mapping = mapping;
    this.diagnostics = diagnostics;
  }

  /**
   * Remembers a word, such as {@code CLOSED}, that was found in place of a time, so that {@link
   * #report} can list it for the user.
   */
  public void inspectWord(String word, long line) {
    firstLinesByWord.putIfAbsent(word, line);
  }

  /**
   * Records one tour's times, so that {@link #report} can warn if tour numbers were mistaken for
   * times. This can happen in a grid whose times have no colon: tour number 1203 looks like 12:03.
   *
   * @param calls the tour's times at two or more stops, in the order of the grid
   */
  public void inspectNumericTimes(List<Call> calls) {
    // Misread tour numbers form a false stop at one end of the grid. The ride between that stop and
    // its neighbour then varies widely. report() warns if it varies by over an hour.
    addEndRide(calls.get(0), calls.get(1));
    if (calls.size() > 2) {
      addEndRide(calls.get(calls.size() - 1), calls.get(calls.size() - 2));
    }
  }

  /**
   * Returns advice for a grid in which numbers that look like times may be the names of tours. It
   * suggests {@code --columns name=}, unless the user has already given that option.
   */
  public String nameRemedy() {
    return mapping.isSpecified(NAME)
        ? "Check its times."
        : "If these are the tours' numbers, add --columns name= followed by their heading.";
  }

  private void addEndRide(Call end, Call neighbour) {
    long ride = Math.floorMod(neighbour.seconds() - end.seconds(), SECONDS_PER_DAY);
    endRides
        .computeIfAbsent(List.of(end.stop(), neighbour.stop()), key -> new LongSummaryStatistics())
        .accept(Math.min(ride, SECONDS_PER_DAY - ride));
  }

  /** Adds the notes and warnings for the whole grid, whose stops have the given names. */
  public void report(Collection<String> stops) {
    for (Map.Entry<List<String>, LongSummaryStatistics> ride : endRides.entrySet()) {
      if (ride.getValue().getMax() - ride.getValue().getMin() > MAX_RIDE_SPREAD) {
        warnOfStops(
            "%s is read as a stop, but the ride between it and %s varies by over an hour. %s",
            quoted(ride.getKey().get(0)), quoted(ride.getKey().get(1)), nameRemedy());
      }
    }
    reportStopNames(stops);
    String corner = mapping.headerRow().cell(0);
    if (mapping.layout() == Layout.STOPS_DOWN
        && mapping.overrides().timeUnit().isPresent()
        && !mapping.has(STOP)
        && mapping.heading(0).has(Term.UNKNOWN)
        && ValueKind.NUMBER.matches(mapping.headerRow().cell(1))) {
      warnOfStops(
          "the row %s is read as the tours' names. If it holds times, add a header above it. Otherwise, add --columns stop=1",
          quoted(corner));
    }
    if (!firstLinesByWord.isEmpty()) {
      reportWords();
    }
  }

  private void reportStopNames(Collection<String> stops) {
    boolean areDays = stops.stream().allMatch(ValueKind.UNAMBIGUOUS_DAYS::matches);
    Optional<String> notAStop =
        stops.stream().filter(stop -> areDays || new Heading(stop).namesOnlyATime()).findFirst();
    // A heading such as Train or Stop in the corner confirms which way round the grid is.
    boolean confirmed = mapping.has(NAME) || mapping.has(STOP);
    if (notAStop.isPresent()) {
      warnOfStops(
          "%s is read as the name of a stop. If it is not a stop, choose another --layout, or omit that option.",
          quoted(notAStop.get()));
    } else if (!confirmed && lookLikeNumberedTours(stops)) {
      warnOfStops(
          "the stops have names such as %s, which look like the names of tours. If they are tours, use --layout %s",
          quoted(stops.iterator().next()), mapping.layout().transposed().label());
    }
  }

  /**
   * Returns whether supposed stop names look like numbered tours, such as {@code Run 1} and {@code
   * Run 2}. The names must differ only in their numbers, and must not use a word for a place, such
   * as {@code Pier}.
   */
  private static boolean lookLikeNumberedTours(Collection<String> names) {
    List<String> words =
        names.stream().map(name -> name.replaceAll("\\P{L}", "")).distinct().toList();
    return names.size() > 1
        && words.size() == 1
        && !new Heading(words.get(0)).has(Term.STATION, Term.PLACE);
  }

  private void warnOfStops(String format, Object... args) {
    diagnostics.warn(Cause.STOP_NAMES, mapping.headerLine(), format, args);
  }

  private void reportWords() {
    List<String> words = List.copyOf(firstLinesByWord.keySet());
    String list = Phrases.abbreviatedList(words.size(), MAX_WORDS_SHOWN, i -> quoted(words.get(i)));
    long firstLine = firstLinesByWord.values().iterator().next();
    diagnostics.note(
        firstLine,
        "words in place of times are taken to mean that the tour does not stop: " + list);
    for (Map.Entry<String, Long> word : firstLinesByWord.entrySet()) {
      if (HeadwayPhrases.occurIn(word.getKey())) {
        String format =
            "%s mentions more tours, which are not read. Write out each of those tours.";
        diagnostics.warn(Cause.MISSING_TOURS, word.getValue(), format, quoted(word.getKey()));
        return;
      }
    }
  }
}
