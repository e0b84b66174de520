package mountaintour.file.zip;

import java.util.List;

/**
 * The maximum size of a zip, before and after decompression. The number of files is limited too,
 * and so is the compression ratio, which catches a zip bomb that is within these sizes.
 */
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

  /**
   * Checks the total size that {@code entries} decompress to, and the zip's compression ratio. The
   * sizes that the zip states can be trusted, because reading an entry fails as soon as it exceeds
   * its stated size.
   */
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
