package mountaintour.file.gtfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import mountaintour.application.ReadOptions;
import mountaintour.application.SolveOptions;
import mountaintour.file.Run;
import mountaintour.file.gtfs.files.FeedFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeedPackingTest {
  private static final String[] EVERY_HALF_HOUR = {
    "trip_id,start_time,end_time,headway_secs",
    "out,8:00:00,9:00:00,1800",
    "back,10:00:00,11:00:00,1800"
  };

  private final Feeds feed = new Feeds();

  @Test
  void aFileInAnotherFolderOrWithAnotherEndingIsNamedAndNotRead() {
    Run run =
        feed.with("old/frequencies.txt", EVERY_HALF_HOUR)
            .with("frequencies.csv", EVERY_HALF_HOUR)
            .fleet();

    assertThat(run.output()).isEqualTo("1 vehicle\n");
    assertThat(run.notes().get(0))
        .startsWith("f: warning: files in another folder")
        .contains("'old/frequencies.txt', 'frequencies.csv'. The feed has no frequencies.txt");
  }

  @Test
  void aBackupInASubfolderIsIgnored() {
    feed.with("2030/trips.txt", "route_id").with("2030/stop_times.txt", "trip_id");

    assertThat(feed.fleet().notes().get(0)).startsWith("f: note: files in another folder");
    assertThat(feed.fleet().output()).isEqualTo("1 vehicle\n");
    assertThat(Run.of(feed.zip("gtfs/"), SolveOptions.DEFAULT).output()).isEqualTo("11 h\n");
  }

  @Test
  void aMissingFileIsNotTakenFromTheBackup() {
    assertThat(feed.renaming("stops.txt", "old/stops.txt").fleet().problems())
        .singleElement()
        .asString()
        .contains("it has no stops.txt")
        .endsWith("'old/stops.txt'");
  }

  @Test
  void feedsSideBySideAreNamed() {
    feed.renaming("trips.txt", "bus/trips.txt").renaming("stop_times.txt", "rail/stop_times.txt");

    assertThat(feed.fleet().problems())
        .containsExactly(
            "f: the zip holds several feeds, in 'bus/', 'rail/'. Unpack it and name one folder.");
  }

  @Test
  void namesMatchInAnyLetterCaseInAZipAndInAFolder(@TempDir Path folder) throws IOException {
    feed.with("Frequencies.txt", EVERY_HALF_HOUR)
        .renaming("trips.txt", "TRIPS.TXT")
        .renaming("stop_times.txt", "Stop_Times.txt");

    assertThat(feed.fleet().output()).isEqualTo("2 vehicles\n");
    try (InputStream unpacked = FeedFolder.open(feed.writeTo(folder))) {
      SolveOptions fleet = SolveOptions.DEFAULT.withRead(ReadOptions.DEFAULT.withFleet(true));
      assertThat(Run.of(unpacked.readAllBytes(), fleet)).isEqualTo(feed.fleet());
    }
  }

  @Test
  void twoFilesOfOneNameAreRefused() {
    assertThat(feed.with("Stops.txt", "stop_id").fleet().problems())
        .containsExactly("f: the feed has both 'stops.txt' and 'Stops.txt'. Remove one of them.");
  }

  @Test
  void aZipOfZipsNamesThem() {
    List.of("trips.txt", "stop_times.txt", "stops.txt", "routes.txt", "calendar.txt")
        .forEach(feed::without);
    feed.with("1/bus.zip", "PK").with("__MACOSX/1/._bus.zip", "").with("RAIL.ZIP", "PK");

    assertThat(feed.fleet().problems())
        .containsExactly(
            "f: the zip holds other zips: '1/bus.zip', 'RAIL.ZIP'. Unpack it and name one of them.");
  }

  @Test
  void aLargeFileIsReadToItsEndAndItsFaultsAreReported() {
    feed.with("stop_times.txt", "out,,,X,20\n".repeat(200_000))
        .trip("F", "WK", "last", "I 8:00", "I 9:00");
    assertThat(feed.fleet().output()).isEqualTo("2 vehicles\n");

    byte[] damaged = feed.zip();
    damaged[1000] ^= 1;
    assertThat(Run.of(damaged, SolveOptions.DEFAULT).problems())
        .singleElement()
        .asString()
        .contains("the zip is damaged");

    assertThat(feed.replacing("stop_times.txt", "I,30", "I,end").fleet().problems())
        .singleElement()
        .asString()
        .startsWith("f:2: stop_times.txt");
  }
}
