package mountaintour.file.gtfs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.ReadOptions;
import mountaintour.application.SolveOptions;
import mountaintour.application.service.UseCases;
import mountaintour.file.Run;

/** A small feed that tests change, a file at a time. */
public final class Feeds {
  private final Map<String, String> files = new LinkedHashMap<>();
  private Charset encoding = UTF_8;

  /** On weekdays, a ferry from the Pier to the Isle at 08:00, and one back at 10:00. */
  public Feeds() {
    with(
        "stop_times.txt",
        "trip_id,arrival_time,departure_time,stop_id,stop_sequence",
        "out,09:00:00,09:00:00,I,30",
        "out,,,X,20",
        "out,7:55:00,8:00:00,P1,10",
        "back,10:00:00,10:00:00,I,1",
        "back,11:00:00,11:05:00,P2,2");
    with("trips.txt", "\ufeffroute_id,service_id,trip_id", "F,WK,out", "F,WK,back");
    with(
        "routes.txt",
        "route_id,route_short_name,route_long_name,route_type",
        "F,F1,Isle ferry,4",
        "B,7,Town bus,700");
    with(
        "stops.txt",
        "stop_id,stop_name,stop_lat,stop_lon,parent_station",
        "P1,Pier,60,5,",
        "P2,Pier,60.001,5,",
        "I,Isle,60.1,5,",
        "X,Buoy,60.05,5,");
    with(
        "calendar.txt",
        "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date",
        "WK,1,1,1,1,1,0,0,20310301,20310331");
  }

  /** Adds lines to a file, which may be new. */
  public Feeds with(String file, String... lines) {
    files.merge(file, String.join("\r\n", lines) + "\r\n", String::concat);
    return this;
  }

  Feeds replacing(String file, String old, String replacement) {
    files.computeIfPresent(file, (name, text) -> text.replace(old, replacement));
    return this;
  }

  /** Adds a trip with two stop times, each a stop and a time such as {@code P1 8:00}. */
  Feeds trip(String route, String service, String id, String first, String last) {
    return with("trips.txt", route + "," + service + "," + id)
        .with("stop_times.txt", stopTimeRow(id, first, 1), stopTimeRow(id, last, 2));
  }

  private static String stopTimeRow(String trip, String stopTime, int sequence) {
    String[] words = stopTime.split(" ", -1);
    return "%s,%s:00,%2$s:00,%s,%d".formatted(trip, words[1], words[0], sequence);
  }

  Feeds renaming(String file, String name) {
    files.put(name, Objects.requireNonNull(files.remove(file)));
    return this;
  }

  Feeds savedAs(Charset charset) {
    encoding = charset;
    return this;
  }

  /** The fleet as text. */
  Run fleet(ReadOptions options) {
    return Run.of(zip(), SolveOptions.DEFAULT.withRead(options.withFleet(true)));
  }

  Run fleet() {
    return fleet(ReadOptions.DEFAULT);
  }

  /** The timetable that a fleet is found for. */
  Case read(ReadOptions options) throws IOException, InputException {
    return UseCases.read(Map.of("gtfs", GtfsModule.reader()))
        .read(new ByteArrayInputStream(zip()), options.withFleet(true), note -> {})
        .get(0);
  }

  Feeds without(String file) {
    files.remove(file);
    return this;
  }

  public Path writeTo(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return folder;
  }

  public byte[] zip() {
    return zip("");
  }

  byte[] zip(String folder) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(folder + file.getKey()));
        zip.write(file.getValue().getBytes(encoding));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
