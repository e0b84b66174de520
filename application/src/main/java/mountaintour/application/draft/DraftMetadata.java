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

/** What an input says of its timetable as a whole. Each text is empty until a reader sets it. */
public final class DraftMetadata {
  private final Map<String, Integer> colours = new HashMap<>();
  private final Map<String, String> agencyNames = new HashMap<>();
  private final NavigableMap<Integer, String> sectionPrefixes =
      new TreeMap<>(Map.of(0, "")); // by first entry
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

  /** Says where in the file the lines count, such as {@code sheet 'Summer'}. */
  public void setSection(String name) {
    setSection(0, name);
  }

  /** As the other method, for the entries from this one on. */
  public void setSection(int firstEntry, String name) {
    sectionPrefixes.put(firstEntry, name + ": ");
  }

  /** A message about a line, beginning with the first section if there is one. */
  public String prefixWithSection(String message) {
    return prefixWithSection(0, message);
  }

  /** A message about an entry, beginning with its section if it has one. */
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
   * Says what was chosen of the input: in sentences, or in a clause if it has a {@link
   * #serviceDates}.
   */
  public void setCaption(String text) {
    caption = text;
  }

  public String caption() {
    return caption;
  }

  /**
   * Says whose service the tours are, such as {@code the week from 2025-04-28}. Whether it repeats
   * is up to the question.
   */
  public void setServiceDates(String dates) {
    serviceDates = dates;
  }

  public String serviceDates() {
    return serviceDates;
  }

  /**
   * Says that the tours are one of the input's kinds of day.
   *
   * @param warnings the share of this kind in those that the reader gave for all dates together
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

  /** Gives a warning that holds only if the tours are taken to repeat. */
  public void setWarningIfRepeated(Note warning) {
    warningIfRepeated = Optional.of(warning);
  }

  public Optional<Note> warningIfRepeated() {
    return warningIfRepeated;
  }

  /** Says that the stops' clocks differ, with a clause on how that is known. */
  public void setLocalTimeEvidence(String evidence) {
    localTimeEvidence = evidence;
  }

  public String localTimeEvidence() {
    return localTimeEvidence;
  }

  /** Says that origins and destinations come from one list of stops, such as a grid's. */
  public void setEndsFromOneStopList() {
    endsFromOneStopList = true;
  }

  public boolean areEndsFromOneStopList() {
    return endsFromOneStopList;
  }

  /** Gives the figures of the input's own blocks, where a reader has counted them itself. */
  public void setPublishedBlocks(PublishedBlocks blocks) {
    publishedBlocks = Optional.of(blocks);
  }

  public Optional<PublishedBlocks> publishedBlocks() {
    return publishedBlocks;
  }

  /** Gives a feed route its colour, as 0xRRGGBB. */
  public void setColour(String feedRoute, int rgb) {
    colours.put(feedRoute, rgb & 0xffffff);
  }

  public Map<String, Integer> colours() {
    return Map.copyOf(colours);
  }

  /** Tells the ids of all the input's feed routes that answer to a name. */
  public void setFeedRoutesByName(Function<String, List<String>> lookUp) {
    feedRoutesByName = lookUp;
  }

  public Function<String, List<String>> feedRoutesByName() {
    return feedRoutesByName;
  }

  /** For a kind of day: tells whether a tour of any kind has a name. */
  public void setToursOnAnyDate(Predicate<String> hasName) {
    toursOnAnyDate = hasName;
  }

  public Predicate<String> toursOnAnyDate() {
    return toursOnAnyDate;
  }

  public void setAgencyName(String id, String name) {
    agencyNames.put(id, name);
  }

  /** Is the id if the agency has no name. */
  public String agencyName(String id) {
    String name = agencyNames.getOrDefault(id, "");
    return name.isEmpty() ? id : name;
  }
}
