package mountaintour.file.zip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import mountaintour.file.zip.ZipReadException.Kind;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZipArchiveTest {
  private static final ZipLimits LIMIT = new ZipLimits(10, 1000);
  private static final int ALL_IN_MEMORY = 1 << 24;
  private static final Map<String, String> FILES =
      Map.of("a.txt", "Pier,Isle", "in/b.txt", "Isle,Pier", "empty", "");

  // The offsets of fields in a record of the central directory.
  private static final int FLAGS = 8;
  private static final int METHOD = 10;
  private static final int PACKED_SIZE = 20;
  private static final int SIZE = 24;
  private static final int OFFSET = 42;

  @ParameterizedTest
  @EnumSource(Zip64Mode.class)
  void filesWithDataDescriptorsAreReadFromMemoryOrDisk(Zip64Mode mode) throws IOException {
    byte[] zip = zip(FILES, out -> out.setUseZip64(mode));

    assertThat(unpack(zip, LIMIT, ALL_IN_MEMORY)).isEqualTo(FILES);
    assertThat(unpack(zip, LIMIT, 10)).isEqualTo(FILES);
    assertThat(unpack(zip, LIMIT, zip.length)).isEqualTo(FILES);
  }

  @Test
  void aStoredFileWithADataDescriptorIsRead() throws IOException {
    byte[] zip = zip(Map.of("a", "Pier"), out -> out.setLevel(Deflater.NO_COMPRESSION));
    // Without the five bytes that begin a deflated block, the text is left as if it were stored.
    firstRecord(zip).putShort(METHOD, (short) 0).putInt(PACKED_SIZE, 4);
    ByteBuffer local = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
    local.putShort(28, (short) (local.getShort(28) + 5));

    assertThat(unpack(zip)).isEqualTo(Map.of("a", "Pier"));
  }

  @Test
  void deflate64IsRead() throws IOException {
    byte[] zip = zip(FILES); // the two methods differ only for long repeats
    firstRecord(zip).putShort(METHOD, (short) 9);

    assertThat(unpack(zip)).isEqualTo(FILES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "IBM437"})
  void namesAreReadWhateverTheirCodePageOrSlashes(String encoding) throws IOException {
    byte[] zip =
        zip(
            Map.of("Zürich!a", "x", "Zürich/", ""),
            out -> {
              out.setEncoding(Charset.forName(encoding).name());
              out.setUseLanguageEncodingFlag(false);
            });
    zip = new String(zip, ISO_8859_1).replace("ich!a", "ich\\a").getBytes(ISO_8859_1);

    assertThat(unpack(zip)).containsOnlyKeys("Zürich/a");
  }

  @Test
  void aCommentOrPaddingAtTheEndIsPassedOver() throws IOException {
    byte[] zip = zip(FILES, out -> out.setComment("PK\5\6 is how the last record of a zip begins"));

    assertThat(unpack(Arrays.copyOf(zip, zip.length + 500))).isEqualTo(FILES);
  }

  @Test
  void twoThreadsReadFromDiskAtOnceAndNoFileIsLeft() throws Exception {
    String up = IntStream.range(0, 99_999).mapToObj(n -> n + ",").collect(Collectors.joining());
    String down = new StringBuilder(up).reverse().toString();
    byte[] bytes = zip(Map.of("a", up, "b", down));
    List<Path> before = temporaryFiles();

    try (ZipArchive zip = ZipArchive.read(new ByteArrayInputStream(bytes), LIMIT, 10)) {
      FutureTask<String> second = new FutureTask<>(() -> text(zip, zip.entries().get(1)));
      new Thread(second).start();
      assertThat(text(zip, zip.entries().get(0))).isEqualTo(up);
      assertThat(second.get()).isEqualTo(down);
    }
    assertThat(temporaryFiles()).isSubsetOf(before);
  }

  @Test
  void aZipThatIsCutAnywhereIsRefused() throws IOException {
    byte[] whole = zip(FILES);

    for (int length = 2; length < whole.length; length++) {
      assertRefused(Arrays.copyOf(whole, length), Kind.CUT_SHORT, "cut short");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"Never", "Always"})
  void aChangedByteIsHarmlessOrRefused(Zip64Mode mode) throws IOException {
    byte[] whole = zip(FILES, out -> out.setUseZip64(mode));

    for (int at = 0; at < whole.length; at++) {
      for (int bit = 0; bit < 8; bit++) {
        byte[] changed = whole.clone();
        changed[at] ^= (byte) (1 << bit);
        try {
          assertThat(unpack(changed, LIMIT, 4096)).as("byte %d", at).isEqualTo(FILES);
        } catch (ZipReadException refused) {
          assertThat(refused).hasMessageContaining("zip");
        }
      }
    }
  }

  @Test
  void eachKindOfFailureIsDistinguished() throws IOException {
    byte[] encrypted = zip(FILES);
    firstRecord(encrypted).put(FLAGS, (byte) 1);
    byte[] unusual = zip(FILES);
    firstRecord(unusual).put(METHOD, (byte) 14);
    byte[] misplaced = zip(FILES);
    firstRecord(misplaced).putInt(OFFSET, 3);

    assertRefused(encrypted, Kind.ENCRYPTED, "encrypted");
    assertRefused(unusual, Kind.UNKNOWN_METHOD, "method 14");
    assertRefused(misplaced, Kind.DAMAGED, "damaged");
    assertRefused("from,to".getBytes(UTF_8), Kind.NOT_A_ZIP, "not a zip");
  }

  @Test
  void statedSizesAreLimitedAndMustBeTrue() throws IOException {
    byte[] zip = zip(FILES);

    firstRecord(zip).putInt(SIZE, 1_000_000_001);
    assertRefused(zip, Kind.PAST_LIMIT, "more than 1000 MB");
    firstRecord(zip).putInt(SIZE, 100_000_001);
    assertRefused(zip, Kind.PAST_LIMIT, "250 times its size");
    firstRecord(zip).putInt(SIZE, 3);
    assertRefused(zip, Kind.DAMAGED, "damaged");
  }

  @Test
  void tooManyBytesOrFilesAreRefused() throws IOException {
    Map<String, String> many = new HashMap<>();
    IntStream.rangeClosed(0, 10_000).forEach(n -> many.put("f" + n, ""));
    byte[] large = Arrays.copyOf(zip(FILES), 1_000_001);

    assertRefused(zip(many), Kind.PAST_LIMIT, "more than 10000 files");
    assertThatExceptionOfType(ZipReadException.class)
        .isThrownBy(() -> unpack(large, new ZipLimits(1, 1), 10))
        .withMessageContaining("larger than 1 MB");
  }

  @Test
  void aNameIsTakenFromTheUnicodePathFieldUnlessTheFileWasRenamed() throws IOException {
    Map<String, String> files = Map.of("\u043f\u0430\u0440\u043e\u043c.txt", "ferry");
    byte[] zip =
        zip(
            files,
            out -> {
              out.setEncoding("IBM866");
              out.setCreateUnicodeExtraFields(
                  ZipArchiveOutputStream.UnicodeExtraFieldPolicy.ALWAYS);
              out.setUseZip64(Zip64Mode.Always);
            });
    // The legacy name's last letter is 0xAC, and its UTF-8 form ends in 0xBC.
    byte[] renamed =
        new String(zip, ISO_8859_1).replace("\u00ac.txt", "\u00ac.old").getBytes(ISO_8859_1);

    assertThat(unpack(zip)).isEqualTo(files);
    assertThat(unpack(renamed).keySet()).singleElement().asString().endsWith(".old");
  }

  private static void assertRefused(byte[] zip, Kind kind, String words) {
    assertThatExceptionOfType(ZipReadException.class)
        .isThrownBy(() -> unpack(zip))
        .withMessageContaining(words)
        .extracting(ZipReadException::kind)
        .isEqualTo(kind);
  }

  private static List<Path> temporaryFiles() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
      return files.filter(file -> file.toString().matches(".*mountain-tour-\\d+\\.zip")).toList();
    }
  }

  private static ByteBuffer firstRecord(byte[] zip) {
    int start = new String(zip, ISO_8859_1).indexOf("PK\1\2");
    return ByteBuffer.wrap(zip).position(start).slice().order(ByteOrder.LITTLE_ENDIAN);
  }

  private static Map<String, String> unpack(byte[] bytes) throws IOException {
    return unpack(bytes, LIMIT, ALL_IN_MEMORY);
  }

  private static Map<String, String> unpack(byte[] bytes, ZipLimits limit, int mostInMemory)
      throws IOException {
    Map<String, String> files = new HashMap<>();
    try (ZipArchive zip = ZipArchive.read(new ByteArrayInputStream(bytes), limit, mostInMemory)) {
      for (ZipArchive.Entry entry : zip.entries()) {
        files.put(entry.name(), text(zip, entry));
      }
    }
    return files;
  }

  private static String text(ZipArchive zip, ZipArchive.Entry entry) throws IOException {
    try (InputStream content = zip.open(entry)) {
      return new String(content.readAllBytes(), UTF_8);
    }
  }

  private static byte[] zip(Map<String, String> files) throws IOException {
    return zip(files, out -> {});
  }

  private static byte[] zip(Map<String, String> files, Consumer<ZipArchiveOutputStream> settings)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(bytes)) {
      settings.accept(out);
      for (Map.Entry<String, String> file : new TreeMap<>(files).entrySet()) {
        out.putArchiveEntry(new ZipArchiveEntry(file.getKey()));
        out.write(file.getValue().getBytes(UTF_8));
        out.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }
}
