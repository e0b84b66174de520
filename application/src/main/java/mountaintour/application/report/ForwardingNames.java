package mountaintour.application.report;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import mountaintour.application.Names;
import mountaintour.application.Position;
import mountaintour.application.PublishedBlocks;

/**
 * A {@link Names} that forwards every call to another instance, so that a subclass needs to
 * override only the methods that it changes.
 */
public abstract class ForwardingNames implements Names {
  private final Names delegate;

  protected ForwardingNames(Names delegate) {
    this.delegate = delegate;
  }

  @Override
  public String camp(int camp) {
    return delegate.camp(camp);
  }

  @Override
  public String tour(int tour) {
    return delegate.tour(tour);
  }

  @Override
  public List<String> feedRoutesCalled(String name) {
    return delegate.feedRoutesCalled(name);
  }

  @Override
  public boolean hasTourOnAnyDate(String name) {
    return delegate.hasTourOnAnyDate(name);
  }

  @Override
  public int shift(int tour) {
    return delegate.shift(tour);
  }

  @Override
  public String label(int tour) {
    return delegate.label(tour);
  }

  @Override
  public String blockId(int tour) {
    return delegate.blockId(tour);
  }

  @Override
  public Map<String, String> feedRouteLabels() {
    return delegate.feedRouteLabels();
  }

  @Override
  public String caption() {
    return delegate.caption();
  }

  @Override
  public String title() {
    return delegate.title();
  }

  @Override
  public Optional<Position> position(int camp) {
    return delegate.position(camp);
  }

  @Override
  public OptionalInt colour(String feedRoute) {
    return delegate.colour(feedRoute);
  }

  @Override
  public int periodsAfterService(int tour) {
    return delegate.periodsAfterService(tour);
  }

  @Override
  public long timeOrigin() {
    return delegate.timeOrigin();
  }

  @Override
  public List<LocalDate> dates() {
    return delegate.dates();
  }

  @Override
  public int dwellBefore(int tour) {
    return delegate.dwellBefore(tour);
  }

  @Override
  public int dwellAfter(int tour) {
    return delegate.dwellAfter(tour);
  }

  @Override
  public Optional<PublishedBlocks> published() {
    return delegate.published();
  }
}
