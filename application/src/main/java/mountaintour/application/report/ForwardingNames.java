package mountaintour.application.report;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import mountaintour.application.Names;
import mountaintour.application.Position;
import mountaintour.application.PublishedBlocks;

/** Hands on every fact of other names, so that a subclass has only those that it changes. */
public abstract class ForwardingNames implements Names {
  private final Names given;

  protected ForwardingNames(Names given) {
    this.given = given;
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
  public int shift(int tour) {
    return given.shift(tour);
  }

  @Override
  public String label(int tour) {
    return given.label(tour);
  }

  @Override
  public String caption() {
    return given.caption();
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
  public int periodsAfterService(int tour) {
    return given.periodsAfterService(tour);
  }

  @Override
  public List<LocalDate> dates() {
    return given.dates();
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
  public Optional<PublishedBlocks> published() {
    return given.published();
  }
}
