package mountaintour.file.zip;

import java.time.LocalDateTime;
import java.util.zip.ZipEntry;

/** Creates the entries for the zips that this program writes. */
public final class ZipEntries {
  private ZipEntries() {}

  /**
   * Returns a new zip entry with a fixed modification time, so that the same files always produce
   * the same bytes.
   */
  public static ZipEntry withFixedTime(String name) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    return entry;
  }
}
