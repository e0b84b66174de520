package mountaintour.file.zip;

import java.util.List;

/** How large a zip may be. A zip bomb below these sizes is known by its rate of growth. */
public record ZipLimits(long maxCompressedMegabytes, long maxUncompressedMegabytes) {
  private static final long MEGABYTE = 1_000_000;
  private static final int MAX_FILES = 10_000;
  private static final int MAX_COMPRESSION_RATIO = 250;
  private static final long RATIO_CHECK_THRESHOLD = 100 * MEGABYTE;

  static void checkFileCount(int count) throws ZipReadException {
    if (count > MAX_FILES) {
      throw ZipReadException.limitExceeded("has more than " + MAX_FILES + " files");
    }
  }

  void checkCompressedSize(long size) throws ZipReadException {
    if (size > maxCompressedMegabytes * MEGABYTE) {
      throw ZipReadException.limitExceeded("is larger than " + maxCompressedMegabytes + " MB");
    }
  }

  /** The stated sizes can be trusted, since no entry is ever unpacked past its own. */
  void checkUncompressedSize(List<ZipArchive.Entry> entries, long compressedSize)
      throws ZipReadException {
    long total = 0;
    for (ZipArchive.Entry entry : entries) {
      if (entry.size() > maxUncompressedMegabytes * MEGABYTE - total) {
        throw ZipReadException.limitExceeded(
            "unpacks to more than " + maxUncompressedMegabytes + " MB");
      }
      total += entry.size();
    }
    if (total > RATIO_CHECK_THRESHOLD && total / MAX_COMPRESSION_RATIO > compressedSize) {
      throw ZipReadException.limitExceeded(
          "unpacks to more than " + MAX_COMPRESSION_RATIO + " times its size");
    }
  }
}
