package mountaintour.file.zip;

import java.time.LocalDateTime;
import java.util.zip.ZipEntry;

/** The entries of the zips that are written here. */
public final class ZipEntries {
  private ZipEntries() {}

  /** Has a fixed time, so that the same files always give the same bytes. */
  public static ZipEntry withFixedTime(String name) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    return entry;
  }
}
