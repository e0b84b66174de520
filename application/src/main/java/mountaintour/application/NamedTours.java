package mountaintour.application;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.domain.DisconnectedException;
import mountaintour.domain.Timetable;
import mountaintour.domain.UnbalancedException;

/**
 * A timetable as a reader finds it: tours between camps that have names. The reader adds the tours
 * and passes this to its listener. This class numbers the camps, applies the options (base, start,
 * transfer and empty runs), and explains it if there is no route.
 *
 * <p>Camps are numbered as they first appear, and spelled as they first are. Their names match
 * whatever their letter case, outer spaces or Unicode normal form.
 */
public final class NamedTours implements TimetableReader.Draft {
  /** The most tours of one timetable. */
  public static final int MAX_TOURS = 20_000_000;

  private static final int DAY = 86_400;

  private final int period;
  private final ReadOptions options;
  private final Timetable.Builder builder;
  private final Camps camps = new Camps();
  private final List<String> names = new ArrayList<>();
  // Ends with the last tour that has a label, so a timetable without labels pays nothing.
  private final List<String> labels = new ArrayList<>();
  private String part = "";
  private String caption = "";

  private NamedTours(int period, ReadOptions options) {
    this.period = period;
    this.options = options;
    builder = Timetable.builder(period);
  }

  /** Starts a timetable whose departures count from midnight. */
  public static NamedTours daily(ReadOptions options) {
    return new NamedTours(DAY, options);
  }

  /** Starts a timetable whose departures count from the midnight that begins Monday. */
  public static NamedTours weekly(ReadOptions options) {
    return new NamedTours(7 * DAY, options);
  }

  /** The text by which camps' names are compared: equal keys mean one camp. */
  public static String key(String camp) {
    return Camps.key(camp);
  }

  /** Says which part of the file the lines count in, such as {@code sheet 'Summer'}. */
  public void setPart(String name) {
    part = name + ": ";
  }

  /** Says what was chosen of the input, such as a date; see {@link Names#caption}. */
  public void setCaption(String text) {
    caption = text;
  }

  /**
   * Adds the next tour.
   *
   * @param line where the input gives it, from 1
   * @param name the tour's name, or the empty string
   * @param departure counted round the clock, so 25 hours is 01:00 in a daily timetable
   * @throws InputException if a camp has no name, the duration is out of range, or there are more
   *     than {@link #MAX_TOURS}
   */
  public void add(
      long line, String name, String from, String to, Duration departure, Duration duration)
      throws InputException {
    long seconds = duration.toSeconds();
    if (seconds < 1 || seconds > Integer.MAX_VALUE) {
      String found = seconds < 0 ? "negative" : Unit.SECOND.readable(seconds);
      throw refusal(line, "the duration is " + found + "; expected 1 s to 68 years");
    }
    if (from.isBlank() || to.isBlank()) {
      throw refusal(line, "a camp has no name");
    }
    if (names.size() == MAX_TOURS) {
      throw refusal(line, "there are more than " + MAX_TOURS + " tours, which is the limit");
    }
    int leaves = Math.floorMod(departure.toSeconds(), period);
    builder.tour(camps.add(from, line), camps.add(to, line), leaves, (int) seconds);
    names.add(name);
  }

  /** Gives the tour last added a label; see {@link Names#label}. */
  public void labelLast(String label) {
    while (labels.size() < names.size()) {
      labels.add("");
    }
    labels.set(names.size() - 1, label);
  }

  /** Says where a camp of the tours added is, which empty runs at a speed need. */
  public void locate(String camp, Position position) {
    camps.locate(camp, position);
  }

  /** Lets the base and empty runs name a camp of the tours added in another way, as by its id. */
  public void alias(String camp, String alias) {
    camps.alias(camp, alias);
  }

  @Override
  public int tours() {
    return names.size();
  }

  @Override
  public List<Note> notes() {
    return options.emptyRuns().isNone()
        ? List.of()
        : new EmptyRunsByName(options.emptyRuns(), camps).notes();
  }

  @Override
  public Case build() throws InputException {
    if (names.isEmpty()) {
      throw refusal(1, "there are no tours");
    }
    NoRouteMessages messages = new NoRouteMessages(camps, part, options);
    if (options.base().isPresent()) {
      String base = options.base().get();
      builder.base(camps.find(base).orElseThrow(() -> messages.unknownBase(base)));
    }
    if (options.fleet()) {
      builder.allowPieces();
    } else {
      builder.start((int) (options.start().toSeconds() % period));
    }
    builder.transfer((int) options.transfer().toSeconds());
    if (!options.emptyRuns().isNone()) {
      new EmptyRunsByName(options.emptyRuns(), camps).addTo(builder, Unit.SECOND);
    }
    try {
      String assumed = (caption + " " + options.emptyRuns().inWords()).strip();
      Names given = new GivenNames(camps, names, labels, assumed);
      return new Case(1, builder.build(), Unit.SECOND, given, false);
    } catch (UnbalancedException e) {
      throw messages.unbalanced(e);
    } catch (DisconnectedException e) {
      throw messages.disconnected(e);
    }
  }

  private InputException refusal(long line, String message) {
    return new InputException(line, part + message);
  }

  private record GivenNames(Camps camps, List<String> tours, List<String> labels, String caption)
      implements Names {
    @Override
    public String camp(int camp) {
      return camps.name(camp);
    }

    @Override
    public String tour(int tour) {
      return tours.get(tour);
    }

    @Override
    public String label(int tour) {
      return tour < labels.size() ? labels.get(tour) : "";
    }
  }
}
