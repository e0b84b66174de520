package mountaintour.file.zip;

/**
 * Where a file lies in its zip, and how it was packed.
 *
 * @param compressedSize of the packed bytes
 * @param method the format's number for the kind of compression
 * @param checksum the CRC-32 of the unpacked bytes
 */
record EntryStorage(
    long start, long compressedSize, int method, boolean encrypted, long checksum) {}
