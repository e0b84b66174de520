package mountaintour.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mountaintour.application.Position;

/** A synthetic GTFS feed whose stops are placed at random, about 2 km apart. */
final class GeneratedFeed {
  static final LocalDate DATE = LocalDate.of(2030, 1, 7);
  private static final double DEGREES_BETWEEN_STOPS = 0.02;

  final Random random = new Random(1);
  private final List<Position> stops = new ArrayList<>();
  private final StringBuilder trips = new StringBuilder("route_id,service_id,trip_id\n");
  private final StringBuilder stopTimes =
      new StringBuilder("trip_id,arrival_time,departure_time,stop_id,stop_sequence\n");
  private final int callsPerTrip;
  private final int daysOfService;
  private int tripCount;

  /**
   * Creates a feed with no trips. Each trip that is added runs on one of the {@code daysOfService}
   * days from {@link #DATE}, in rotation.
   */
  GeneratedFeed(int stopCount, int callsPerTrip, int daysOfService) {
    this.callsPerTrip = callsPerTrip;
    this.daysOfService = daysOfService;
    double side = DEGREES_BETWEEN_STOPS * Math.sqrt(stopCount);
    while (stops.size() < stopCount) {
      stops.add(new Position(45 + side * random.nextDouble(), 5 + side * random.nextDouble()));
    }
  }

  int stopCount() {
    return stops.size();
  }

  /** Moves all stops whose index is at least {@code first} north by {@code degrees}. */
  void moveNorth(int first, double degrees) {
    stops
        .subList(first, stops.size())
        .replaceAll(stop -> new Position(stop.latitude() + degrees, stop.longitude()));
  }

  double metres(int from, int to) {
    return stops.get(from).metresTo(stops.get(to));
  }

  /** Adds a trip. {@code route} must be less than {@link #stopCount}, and times are in seconds. */
  void addTrip(int route, int from, int to, int departure, int duration) {
    String trip = "T" + tripCount;
    trips.append(route + "," + tripCount++ % daysOfService + "," + trip + "\n");
    for (int call = 0; call < callsPerTrip; call++) {
      int at = departure + duration * call / (callsPerTrip - 1);
      String time = at / 3600 + ":" + twoDigits(at / 60 % 60) + ":" + twoDigits(at % 60);
      int stop = call == 0 ? from : (to + callsPerTrip - 1 - call) % stops.size();
      stopTimes.append(trip + "," + time + "," + time + "," + stop + "," + call + "\n");
    }
  }

  Path write(Path file) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      put(
          zip,
          "calendar_dates.txt",
          table(
              "service_id,date,exception_type",
              daysOfService,
              day -> day + "," + DATE.plusDays(day).toString().replace("-", "") + ",1"));
      put(
          zip,
          "routes.txt",
          table(
              "route_id,route_short_name,route_type",
              stopCount(),
              route -> route + "," + route + ",3"));
      put(
          zip,
          "stops.txt",
          table(
              "stop_id,stop_name,stop_lat,stop_lon",
              stopCount(),
              stop ->
                  stop
                      + ",Stop "
                      + stop
                      + ","
                      + stops.get(stop).latitude()
                      + ","
                      + stops.get(stop).longitude()));
      put(zip, "stop_times.txt", stopTimes);
      put(zip, "trips.txt", trips);
    }
    return file;
  }

  private static String table(String header, int rows, IntFunction<String> row) {
    return IntStream.range(0, rows)
        .mapToObj(row)
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  private static void put(ZipOutputStream zip, String name, CharSequence text) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(text.toString().getBytes(UTF_8));
  }

  private static String twoDigits(int number) {
    return (number < 10 ? "0" : "") + number;
  }
}
