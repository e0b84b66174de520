package mountaintour.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.slf4j.helpers.NOPLoggerFactory;

/** Runs each command once, so that the launcher can record the classes worth archiving. */
final class Rehearsal {
  private static final String TIMETABLE = "from,to,departure,duration\nA,B,6:00,1h\nB,A,8:00,1h\n";

  private Rehearsal() {}

  /** Takes an empty folder to work in. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    String contest = folder.resolve("contest.in").toString();
    String routes = folder.resolve("routes.jsonl").toString();
    String timetable = Files.writeString(folder.resolve("timetable.csv"), TIMETABLE).toString();
    Streams streams = Streams.ofProcess();
    Main.run(streams, "generate", "--cases=20", "--camps=1000", "--verbose", "-o", contest);
    new NOPLoggerFactory().getLogger("a quiet run").debug("loads these, not Logback");
    Main.run(streams);
    Main.run(streams, contest, "--format=json", "-o", routes);
    Main.run(streams, "verify", contest, routes);
    Main.run(streams, "validate", "--strict", contest);
    for (String format : new FormatOption.Registered()) {
      Main.run(streams, timetable, "--start=5:00", "--transfer=5m", "--format", format);
    }
    Main.run(streams, "batch", args[0], "--resume", "--out", folder.resolve("results").toString());
    Main.run(streams, "--help");
  }
}
