package mountaintour.file.gtfs.feed;

import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The routes that the user selected with {@code --route} and {@code --mode}.
 *
 * @param routeIds the ids of the routes that the user named, or an empty set to accept any route
 * @param modes the modes that the user named, or an empty set to accept any mode
 * @param blockIds the blocks whose trips are accepted whatever their routes
 */
public record RouteFilter(Set<String> routeIds, Set<String> modes, Set<String> blockIds) {
  /** Returns a filter that also accepts every trip that shares a block with an accepted trip. */
  RouteFilter withWholeBlocks(Collection<Trip> trips) {
    Set<String> ids =
        trips.stream()
            .filter(trip -> accepts(trip) && !trip.blockId().isEmpty() && !trip.isFrequencyBased())
            .map(Trip::blockId)
            .collect(Collectors.toSet());
    return new RouteFilter(routeIds, modes, ids);
  }

  public boolean accepts(Trip trip) {
    return accepts(trip.route()) || (blockIds.contains(trip.blockId()) && !trip.isFrequencyBased());
  }

  public boolean accepts(FeedRoute route) {
    return acceptsIgnoringMode(route) && (modes.isEmpty() || modes.contains(route.mode()));
  }

  public boolean acceptsIgnoringMode(FeedRoute route) {
    return routeIds.isEmpty() || routeIds.contains(route.id());
  }
}
