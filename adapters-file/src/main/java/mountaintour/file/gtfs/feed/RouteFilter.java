package mountaintour.file.gtfs.feed;

import java.util.Set;

/**
 * The routes that the user selected with {@code --route} and {@code --mode}.
 *
 * @param routeIds the ids of the routes that the user named, or an empty set to accept any route
 * @param modes the modes that the user named, or an empty set to accept any mode
 */
public record RouteFilter(Set<String> routeIds, Set<String> modes) {
  public boolean accepts(FeedRoute route) {
    return acceptsIgnoringMode(route) && (modes.isEmpty() || modes.contains(route.mode()));
  }

  public boolean acceptsIgnoringMode(FeedRoute route) {
    return routeIds.isEmpty() || routeIds.contains(route.id());
  }
}
