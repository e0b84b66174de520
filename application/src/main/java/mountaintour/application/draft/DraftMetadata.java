package mountaintour.application.draft;

import java.time.LocalDate;
import java.util.Collections;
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
 * The facts that the input gives about a timetable as a whole, such as its title and dates, as
 * opposed to its individual tours. Each string property is empty until it is set.
 */
public final class DraftMetadata {
  private final Map<String, Integer> colours = new HashMap<>();
  private final Map<String, String> feedRouteLabels = new HashMap<>();
  private final Map<String, String> agencyNames = new HashMap<>();
  // Keyed by the first entry of each section.
  private final NavigableMap<Integer, String> sections = new TreeMap<>(Map.of(0, ""));
  private String title = "";
  private String caption = "";
  private String serviceDates = "";
  private Optional<DayType> dayType = Optional.empty();
  private List<Note> dayTypeWarnings = List.of();
  private Optional<LocalDate> firstDate = Optional.empty();
  private Optional<BusyNight> busiestNight = Optional.empty();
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
   * Starts a new section of the input, such as the next sheet of a workbook. Messages about the
   * section's rows or trips will begin with its name.
   *
   * @param firstEntry the index of the section's first row or trip
   * @param name the section's name, such as {@code sheet 'Summer'}
   */
  public void setSection(int firstEntry, String name) {
    sections.put(firstEntry, name);
  }

  /**
   * Returns {@code message} prefixed with the name of the input's first section, such as a sheet,
   * if the input has sections.
   */
  public String prefixWithSection(String message) {
    return prefixWithSection(0, message);
  }

  /**
   * Returns {@code message} with a prefix that says which section of the input a row or trip is in,
   * such as {@code sheet 'Summer':}. Adds no prefix if the input has no sections.
   *
   * @param entry the index of the row or trip
   */
  public String prefixWithSection(int entry, String message) {
    String section = Objects.requireNonNull(sections.floorEntry(entry)).getValue();
    return section.isEmpty() ? message : section + ": " + message;
  }

  /** Returns the name of each section of the input, keyed by the index of its first row or trip. */
  public Map<Integer, String> sections() {
    return Collections.unmodifiableMap(sections);
  }

  public void setTitle(String text) {
    title = text;
  }

  public String title() {
    return title;
  }

  /**
   * Sets the caption that tells the user which tours of the input were selected. It is shown with
   * the results. Write full sentences, unless you also call {@link #setServiceDates}. In that case
   * write a clause, which is added to the end of the sentence about the dates.
   */
  public void setCaption(String text) {
    caption = text;
  }

  public String caption() {
    return caption;
  }

  /**
   * Sets the phrase that tells the user which dates were read, such as {@code the week from
   * 2025-04-28}. Leave out words such as "repeated weekly", which are added later according to the
   * user's options.
   */
  public void setServiceDates(String dates) {
    serviceDates = dates;
  }

  public String serviceDates() {
    return serviceDates;
  }

  /**
   * Records that this timetable stands for {@code type}, a set of dates on which the same tours
   * run.
   *
   * @param warnings the warnings from reading the input that are relevant to those dates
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

  /** Records the date that was read, or the first date of the week that was read. */
  public void setFirstDate(LocalDate date) {
    firstDate = Optional.of(date);
  }

  public Optional<LocalDate> firstDate() {
    return firstDate;
  }

  /**
   * Records the busiest of the nights before and after the dates that this timetable stands for.
   */
  public void setBusiestNight(BusyNight night) {
    busiestNight = Optional.of(night);
  }

  public Optional<BusyNight> busiestNight() {
    return busiestNight;
  }

  /**
   * Records that the input gives each time in the local time of its stop, and that the stops are in
   * different time zones.
   *
   * @param evidence the reason for believing this, as a clause for a note to the user, such as
   *     {@code the times are local}
   */
  public void setLocalTimeEvidence(String evidence) {
    localTimeEvidence = evidence;
  }

  public String localTimeEvidence() {
    return localTimeEvidence;
  }

  /**
   * Records that the input names each stop in just one way, as in the column headings of a printed
   * timetable. This turns off the warning that origins and destinations seem to be named
   * differently, for example {@code LHR} as an origin but {@code Heathrow} as a destination.
   */
  public void setEndsFromOneStopList() {
    endsFromOneStopList = true;
  }

  public boolean areEndsFromOneStopList() {
    return endsFromOneStopList;
  }

  /**
   * Sets the statistics of the operator's own blocks, as published in the input, for comparison
   * with the computed fleet. If this method is not called, the statistics are worked out from the
   * block ids of the tours.
   */
  public void setPublishedBlocks(PublishedBlocks blocks) {
    publishedBlocks = Optional.of(blocks);
  }

  public Optional<PublishedBlocks> publishedBlocks() {
    return publishedBlocks;
  }

  /**
   * Sets the colour, as 0xRRGGBB, in which to draw the transit line whose id is {@code feedRoute}.
   */
  public void setColour(String feedRoute, int rgb) {
    colours.put(feedRoute, rgb & 0xffffff);
  }

  /**
   * Adds a transit line to the input's list of lines, whether or not it has tours in this
   * timetable.
   */
  public void listFeedRoute(String id, String label) {
    feedRouteLabels.put(id, label);
  }

  public Map<String, String> feedRouteLabels() {
    return Collections.unmodifiableMap(feedRouteLabels);
  }

  public Map<String, Integer> colours() {
    return Map.copyOf(colours);
  }

  /**
   * Sets the function that looks up transit lines by name. It takes a name that the user typed, and
   * returns the ids of all matching lines in the input.
   */
  public void setFeedRoutesByName(Function<String, List<String>> lookUp) {
    feedRoutesByName = lookUp;
  }

  public Function<String, List<String>> feedRoutesByName() {
    return feedRoutesByName;
  }

  /**
   * Sets a test of whether a tour name occurs anywhere in the input, even on dates that were not
   * read. For example, the user may name a Sunday tour in {@code --fixed} while solving a Monday.
   * The test shows that the name is valid and not a typo.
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
