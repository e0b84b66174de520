package mountaintour.domain;

/** The tours are each valid, but no round trip takes them all. */
public abstract sealed class NoRouteException extends IllegalArgumentException
    permits UnbalancedException, DisconnectedException {
  private static final long serialVersionUID = 1;

  NoRouteException(String message) {
    super(message);
  }
}
