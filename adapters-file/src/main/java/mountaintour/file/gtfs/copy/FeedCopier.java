package mountaintour.file.gtfs.copy;

import static mountaintour.application.Printable.quoted;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipOutputStream;
import mountaintour.application.InputException;
import mountaintour.file.gtfs.files.FeedFileReader;
import mountaintour.file.gtfs.files.FeedListing;
import mountaintour.file.gtfs.files.GtfsFile;
import mountaintour.file.zip.ZipArchive;
import org.apache.commons.io.output.CloseShieldOutputStream;

/**
 * Copies a zipped GTFS feed with new block ids. All files keep their names and their order, and
 * only the content of trips.txt changes.
 */
public final class FeedCopier {
  private FeedCopier() {}

  /**
   * Writes a copy of {@code feed} to {@code output} as a zip. Does not close {@code output}.
   *
   * @param encoding the character encoding of the feed, if the user named one
   * @param blockIds the new block ids by trip id. A trip that is not in the map keeps its block id.
   */
  public static void write(
      ZipArchive feed,
      Optional<Charset> encoding,
      Map<String, String> blockIds,
      OutputStream output)
      throws IOException, InputException {
    requireDistinctNames(feed);
    ZipArchive.Entry tripsEntry =
        Objects.requireNonNull(FeedListing.of(feed.entries()).files().get(GtfsFile.TRIPS));
    BlockIdColumn column;
    try (InputStream content = feed.open(tripsEntry)) {
      column = BlockIdColumn.plan(new FeedFileReader(GtfsFile.TRIPS, content, encoding), blockIds);
    }
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(CloseShieldOutputStream.wrap(output)))) {
      for (ZipArchive.Entry entry : feed.entries()) {
        zip.putNextEntry(ZipArchive.entryWithFixedTime(entry.name()));
        try (InputStream content = feed.open(entry)) {
          if (entry.equals(tripsEntry)) {
            try (InputStream secondStream = feed.open(entry)) {
              new ColumnSplicer(content, encoding, zip).copy(secondStream, column);
            }
          } else {
            content.transferTo(zip);
          }
        }
      }
    }
  }

  private static void requireDistinctNames(ZipArchive feed) throws InputException {
    Set<String> names = new HashSet<>();
    for (ZipArchive.Entry entry : feed.entries()) {
      if (!names.add(entry.name())) {
        throw new InputException(
            0, "the zip has two files called " + quoted(entry.name()) + ". Remove one of them.");
      }
    }
  }
}
