package mountaintour.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mountaintour.cli.console.Logging;
import mountaintour.cli.console.StandardStreams;
import mountaintour.cli.wiring.ProgramComponent;
import org.slf4j.helpers.NOPLoggerFactory;

/**
 * Runs every command on small sample inputs, in order to load the classes that real runs need. The
 * launcher script saves the loaded classes in a class-data sharing (CDS) archive, which lets later
 * runs start faster.
 */
final class ArchiveTraining {
  private static final String TIMETABLE =
"""
name,from,to,departure,arrival,note
Early out,Alder,Birch,06:00,07:00,
Early back,Birch,Alder,07:00,08:00,
Noon out,Birch,Dell,12:00,13:00,
Noon back,Dell,Birch,10:00,12:00,
Late out,Birch,Cedar,10:00,11:00,on request
Late back,Cedar,Birch,05:00,10:00,
""";

  private static final Map<String, String> FEED_FILES =
      Map.of(
          "stops.txt", "stop_id,stop_name,stop_lat,stop_lon\nA,A,60,5\nB,B,60.1,5\n",
          "routes.txt", "route_id,route_short_name,route_type\n1,1,3\n2,2,0\n",
          "trips.txt", "route_id,service_id,trip_id\n1,S,T\n2,S,U\n",
          "stop_times.txt",
              "trip_id,arrival_time,stop_id,stop_sequence\nT,6:00:00,A,1\nT,7:00:00,B,2\nU,6:00:00,B,1\nU,7:00:00,B,2\n",
          "frequencies.txt", "trip_id,start_time,end_time,headway_secs\nT,6:00:00,9:00:00,600\n",
          "calendar_dates.txt", "service_id,date,exception_type\nS,20300107,1\n",
          "calendar.txt",
              "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\nS,1,1,1,1,1,1,1,20300101,20300131\n");

  private ArchiveTraining() {}

  /**
   * Runs every {@code mountain-tour} command on sample inputs. The only argument is an empty
   * folder, to which the sample inputs and the results are written.
   */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    String contest = folder.resolve("contest.in").toString();
    String routes = folder.resolve("routes.jsonl").toString();
    String timetable = Files.writeString(folder.resolve("timetable.csv"), TIMETABLE).toString();
    String feed = writeFeed(folder.resolve("feed.zip"));
    StandardStreams streams = StandardStreams.ofProcess();
    Logging.configure(/* mayBeVerbose= */ true, streams.err());
    Main.run(streams, "generate", "--cases=20", "--camps=1000", "--verbose", "-o", contest);
    new NOPLoggerFactory().getLogger("a quiet run").debug("loads these, not Logback");
    Main.run(streams);
    Main.run(streams, contest, "--format=json", "-o", routes);
    Main.run(streams, "verify", contest, routes);
    Main.run(streams, "validate", "--strict", contest);
    for (String format : ProgramComponent.with(List.of()).formats().writers().keySet()) {
      Main.run(
          streams, "fleet", feed, "--empty-runs=25km/h", "--date=2030-01-07", "--format", format);
      Main.run(streams, timetable, "--start=5:00", "--transfer=5m", "--format", format);
    }
    Main.run(streams, "fleet", feed, "--empty-runs=tours", "--per=route");
    Main.run(
        streams,
        "fleet",
        feed,
        "--empty-runs=25km/h",
        "--per=none",
        "--transfer=10%",
        "--depot=A",
        "--shift=2m");
    Main.run(streams, "fleet", feed, "--empty-runs=25km/h", "--depot=A", "--objective=hours");
    Main.run(streams, "inspect", timetable);
    Main.run(streams, "blocks", feed, "-o", folder.resolve("blocks.zip").toString());
    Main.run(streams, feed, "--empty-runs=25km/h", "--transfer=5m", "--within=0");
    Main.run(streams, "batch", args[0], "--resume", "--out", folder.resolve("results").toString());
    Main.run(streams, "--help");
  }

  private static String writeFeed(Path file) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> entry : FEED_FILES.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue().getBytes(UTF_8));
      }
    }
    return file.toString();
  }
}
