package mountaintour.file.gtfs.feed;

/** What the answer needs of a feed. That is known only when its trips have been chosen. */
public interface Needs {
  Need ofTrip(Trip trip);

  Need ofRoute(String id);

  Need ofStop(String id);

  Need ofPosition(String stop);

  Need ofDates(Services.Doubt doubt);
}
