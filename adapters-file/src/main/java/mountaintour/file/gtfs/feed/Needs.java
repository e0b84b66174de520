package mountaintour.file.gtfs.feed;

/** What the answer needs of a feed. That is known only when its trips have been chosen. */
public interface Needs {
  Relevance ofTrip(Trip trip);

  Relevance ofRoute(String id);

  Relevance ofStop(String id);

  Relevance ofPosition(String stop);

  Relevance ofDates(ServiceCalendar.UncertainDates doubt);
}
