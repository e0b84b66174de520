package mountaintour.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mountaintour.application.Position;

/**
 * Writes the GTFS feed of a made-up city. Each route links two terminals that are not far apart,
 * and runs most often at the two peaks, more in one direction than in the other.
 */
final class City {
  private static final int STOPS_PER_TRIP = 10;
  private static final double DEGREES_BETWEEN_TERMINALS = 0.02;
  private static final double METRES_PER_MINUTE = 300;

  private final Random random = new Random(1);
  private final List<Position> terminals = new ArrayList<>();
  private final StringBuilder trips = new StringBuilder("route_id,service_id,trip_id\n");
  private final StringBuilder stopTimes =
      new StringBuilder("trip_id,arrival_time,departure_time,stop_id,stop_sequence\n");
  private int tripCount;

  private City(int terminalCount) {
    double side = DEGREES_BETWEEN_TERMINALS * Math.sqrt(terminalCount);
    while (terminals.size() < terminalCount) {
      terminals.add(new Position(45 + side * random.nextDouble(), 5 + side * random.nextDouble()));
    }
  }

  static Path write(Path file, int tours, int terminals) throws IOException {
    City city = new City(terminals);
    for (int route = 0; route < terminals; route++) {
      city.addRoute(route, (int) ((route + 1L) * tours / terminals) - city.tripCount);
    }
    StringBuilder stops = new StringBuilder("stop_id,stop_name,stop_lat,stop_lon\n");
    for (int stop = 0; stop < terminals; stop++) {
      Position at = city.terminals.get(stop);
      stops.append(stop + ",Stop " + stop + "," + at.latitude() + "," + at.longitude() + "\n");
    }
    Map<String, CharSequence> files =
        Map.of(
            "stops.txt",
            stops,
            "trips.txt",
            city.trips,
            "stop_times.txt",
            city.stopTimes,
            "calendar_dates.txt",
            "service_id,date,exception_type\nS,20300107,1\n");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, CharSequence> part : new TreeMap<>(files).entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().toString().getBytes(UTF_8));
      }
    }
    return file;
  }

  private void addRoute(int home, int tours) {
    ToDoubleFunction<Integer> metres = other -> terminals.get(home).metresTo(terminals.get(other));
    int away =
        random
            .ints(0, terminals.size())
            .filter(other -> other != home)
            .limit(1 + terminals.size() / 30)
            .boxed()
            .min(Comparator.comparingDouble(metres))
            .orElseThrow();
    int minutes = 10 + (int) (metres.applyAsDouble(away) / METRES_PER_MINUTE);
    for (int tour = 0; tour < tours; tour++) {
      boolean outward = random.nextBoolean();
      double peak = outward == (random.nextInt(3) > 0) ? 8 : 17;
      double hour =
          random.nextBoolean() ? 5 + 19 * random.nextDouble() : peak + random.nextGaussian();
      addTrip(home, outward ? home : away, outward ? away : home, (int) (60 * hour), minutes);
    }
  }

  private void addTrip(int route, int from, int to, int leaves, int minutes) {
    String trip = "T" + tripCount++;
    trips.append(route + ",S," + trip + "\n");
    for (int stop = 0; stop < STOPS_PER_TRIP; stop++) {
      int at = leaves + minutes * stop / (STOPS_PER_TRIP - 1);
      String time = at / 60 + ":" + at % 60 / 10 + at % 10 + ":00";
      stopTimes.append(
          trip + "," + time + "," + time + "," + (stop == 0 ? from : to) + "," + stop + "\n");
    }
  }
}
