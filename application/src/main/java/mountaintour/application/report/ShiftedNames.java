package mountaintour.application.report;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import mountaintour.application.Case;
import mountaintour.application.Names;
import mountaintour.application.Position;
import mountaintour.application.PublishedBlocks;
import mountaintour.application.Unit;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.ShiftedFleet;
import mountaintour.domain.Timetable;

/**
 * The names of a case whose tours are shifted. A tour that passes midnight keeps its service day.
 */
public final class ShiftedNames implements Names {
  private final Names given;
  private final ShiftedFleet shifts;

  private ShiftedNames(Names given, ShiftedFleet shifts) {
    this.given = given;
    this.shifts = shifts;
  }

  /** The case with its tours at their new times. */
  public static Case applyTo(Case given, ShiftedFleet shifts) {
    return new Case(
        given.number(),
        shifts.timetable(),
        given.unit(),
        new ShiftedNames(given.names(), shifts),
        given.numbered(),
        given.warnings());
  }

  @Override
  public int shift(int tour) {
    return shifts.shift(tour);
  }

  @Override
  public int periodsAfterService(int tour) {
    Timetable shifted = shifts.timetable();
    long before = (long) shifted.departure(tour) - shifts.shift(tour);
    return given.periodsAfterService(tour) - (int) Math.floorDiv(before, shifted.period());
  }

  @Override
  public String caption() {
    String most = Unit.SECOND.readable(shifts.rules().most());
    long fixed =
        IntStream.range(0, shifts.timetable().tours()).filter(shifts.rules()::isFixed).count();
    String but = fixed == 0 ? "" : ", but for " + Phrases.count(fixed, "fixed tour");
    return (given.caption() + " Tours may be shifted by up to " + most + but + ".").strip();
  }

  @Override
  public String camp(int camp) {
    return given.camp(camp);
  }

  @Override
  public String tour(int tour) {
    return given.tour(tour);
  }

  @Override
  public List<String> feedRoutesCalled(String name) {
    return given.feedRoutesCalled(name);
  }

  @Override
  public boolean hasTourOnAnyDate(String name) {
    return given.hasTourOnAnyDate(name);
  }

  @Override
  public String label(int tour) {
    return given.label(tour);
  }

  @Override
  public String title() {
    return given.title();
  }

  @Override
  public Optional<Position> position(int camp) {
    return given.position(camp);
  }

  @Override
  public OptionalInt colour(String feedRoute) {
    return given.colour(feedRoute);
  }

  @Override
  public int dwellBefore(int tour) {
    return given.dwellBefore(tour);
  }

  @Override
  public int dwellAfter(int tour) {
    return given.dwellAfter(tour);
  }

  @Override
  public List<LocalDate> dates() {
    return given.dates();
  }

  @Override
  public Optional<PublishedBlocks> published() {
    return given.published();
  }
}
