package mountaintour.domain;

/** Thrown when each tour of a timetable is valid, but no round trip can take them all. */
public abstract sealed class NoRouteException extends IllegalArgumentException
    permits UnbalancedException, DisconnectedException {
  private static final long serialVersionUID = 1;

  NoRouteException(String message) {
    super(message);
  }
}
