package mountaintour.file.zip;

import java.util.List;

/**
 * The maximum size of a zip, before and after decompression. This class also enforces fixed limits
 * on the number of files and on the compression ratio, as a guard against zip bombs.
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
   * Throws an exception if {@code entries} would decompress to too many bytes, either in total or
   * relative to {@code compressedSize}. This check uses the sizes that the zip declares. A zip
   * cannot cheat by declaring less, because reading an entry fails once its declared size is
   * exceeded.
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
