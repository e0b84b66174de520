package mountaintour.application.draft;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import mountaintour.application.Note;
import mountaintour.application.PublishedBlocks;

/**
 * The facts that a reader found about a timetable as a whole, such as its title and dates, as
 * opposed to its individual tours. Each text is empty until the reader sets it.
 */
public final class DraftMetadata {
  private final Map<String, Integer> colours = new HashMap<>();
  private final Map<String, String> agencyNames = new HashMap<>();
  // Keyed by the first entry of each section.
  private final NavigableMap<Integer, String> sectionPrefixes = new TreeMap<>(Map.of(0, ""));
  private String title = "";
  private String caption = "";
  private String serviceDates = "";
  private Optional<DayType> dayType = Optional.empty();
  private List<Note> dayTypeWarnings = List.of();
  private Optional<Note> warningIfRepeated = Optional.empty();
  private String localTimeEvidence = "";
  private Optional<PublishedBlocks> publishedBlocks = Optional.empty();

  private Function<String, List<String>> feedRoutesByName = name -> List.of();
  private Predicate<String> toursOnAnyDate = name -> false;
  private boolean endsFromOneStopList;

  DraftMetadata() {}

  /**
   * Names the section of the input that line numbers refer to, such as {@code sheet 'Summer'}.
   * Messages about those lines begin with this name.
   */
  public void setSection(String name) {
    setSection(0, name);
  }

  /**
   * Names the section of the input, such as {@code sheet 'Summer'}, that holds the rows or trips
   * from index {@code firstEntry} onwards.
   */
  public void setSection(int firstEntry, String name) {
    sectionPrefixes.put(firstEntry, name + ": ");
  }

  /**
   * Returns {@code message} prefixed with the name of the input's first section, such as a sheet,
   * if the input has sections.
   */
  public String prefixWithSection(String message) {
    return prefixWithSection(0, message);
  }

  /**
   * Returns {@code message} prefixed with the name of the section, such as a sheet, that holds the
   * row or trip with index {@code entry}. Returns the message unchanged if the input has no
   * sections.
   */
  public String prefixWithSection(int entry, String message) {
    return Objects.requireNonNull(sectionPrefixes.floorEntry(entry)).getValue() + message;
  }

  public void setTitle(String text) {
    title = text;
  }

  public String title() {
    return title;
  }

  /**
   * Sets the text that tells the user which tours of the input were selected. Give full sentences,
   * unless {@link #setServiceDates} is also called. In that case give a clause, which is appended
   * to the sentence about the dates.
   */
  public void setCaption(String text) {
    caption = text;
  }

  public String caption() {
    return caption;
  }

  /**
   * Sets a phrase for the dates whose tours were read, such as {@code the week from 2025-04-28}.
   * The phrase does not say whether the tours repeat, because the user's question decides that.
   */
  public void setServiceDates(String dates) {
    serviceDates = dates;
  }

  public String serviceDates() {
    return serviceDates;
  }

  /**
   * Marks the tours as those of one day type, which is a set of dates with identical service.
   *
   * @param warnings the warnings that concern this day type, out of those that the reader gave for
   *     all dates together
   */
  public void setDayType(DayType type, List<Note> warnings) {
    dayType = Optional.of(type);
    dayTypeWarnings = List.copyOf(warnings);
  }

  public Optional<DayType> dayType() {
    return dayType;
  }

  public List<Note> dayTypeWarnings() {
    return dayTypeWarnings;
  }

  /**
   * Sets a warning that is given only if the timetable repeats every day or week, and not if it
   * runs once.
   */
  public void setWarningIfRepeated(Note warning) {
    warningIfRepeated = Optional.of(warning);
  }

  public Optional<Note> warningIfRepeated() {
    return warningIfRepeated;
  }

  /**
   * Records that the stops are in different time zones.
   *
   * @param evidence a clause that tells the user how this is known, such as {@code the times are
   *     local}
   */
  public void setLocalTimeEvidence(String evidence) {
    localTimeEvidence = evidence;
  }

  public String localTimeEvidence() {
    return localTimeEvidence;
  }

  /**
   * Records that origins and destinations come from the same list of stops, such as the columns of
   * a grid. The warning that they may be named in different ways is then skipped.
   */
  public void setEndsFromOneStopList() {
    endsFromOneStopList = true;
  }

  public boolean areEndsFromOneStopList() {
    return endsFromOneStopList;
  }

  /**
   * Sets the statistics of the blocks that the input itself assigns, for a reader that has counted
   * those blocks on its own.
   */
  public void setPublishedBlocks(PublishedBlocks blocks) {
    publishedBlocks = Optional.of(blocks);
  }

  public Optional<PublishedBlocks> publishedBlocks() {
    return publishedBlocks;
  }

  /** Sets the display colour of the route with the id {@code feedRoute}, as 0xRRGGBB. */
  public void setColour(String feedRoute, int rgb) {
    colours.put(feedRoute, rgb & 0xffffff);
  }

  public Map<String, Integer> colours() {
    return Map.copyOf(colours);
  }

  /**
   * Sets the function that maps a route name, as the user might type it, to the ids of all matching
   * routes in the input.
   */
  public void setFeedRoutesByName(Function<String, List<String>> lookUp) {
    feedRoutesByName = lookUp;
  }

  public Function<String, List<String>> feedRoutesByName() {
    return feedRoutesByName;
  }

  /**
   * Sets the test for whether any tour of the input, on any date, has a given name. A draft of a
   * single day type needs this test, so that {@code --fixed} accepts a tour that runs only on other
   * dates.
   */
  public void setToursOnAnyDate(Predicate<String> hasName) {
    toursOnAnyDate = hasName;
  }

  public Predicate<String> toursOnAnyDate() {
    return toursOnAnyDate;
  }

  public void setAgencyName(String id, String name) {
    agencyNames.put(id, name);
  }

  /**
   * Returns the name of the agency with the given {@code id}, or the id itself if the agency has no
   * name.
   */
  public String agencyName(String id) {
    String name = agencyNames.getOrDefault(id, "");
    return name.isEmpty() ? id : name;
  }
}
