package mountaintour.application.service.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.security.DigestInputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mountaintour.application.Plugin;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.SolveOptions;
import mountaintour.application.digest.Sha256;
import mountaintour.application.digest.UnambiguousText;

/**
 * Computes the fingerprint of an input file, a string that changes whenever the outcome of solving
 * the file may change. A resumed batch skips a file whose fingerprint is unchanged.
 *
 * <p>A fingerprint has the form {@code input/settings}, where each part is a digest. The settings
 * consist of the options, the plug-ins and the program's version. The version is included because a
 * later release may correct a result. If the batch checks its answers against a file of expected
 * answers, the digest of that file is appended as {@code +expected}.
 */
final class Fingerprints {
  private final String settingsDigest;

  Fingerprints(String release, SolveOptions options, List<Plugin> plugins) {
    ReadOptions read = options.read();
    List<Object> settings =
        List.of(
            release,
            List.of(options.format(), options.workLimit(), options.byteOrderMark()),
            List.of(read.format(), read.encoding().map(Charset::name), read.strict()),
            Stream.of(Selection.Choice.values())
                // Logs that were written before --where existed must still match.
                .filter(choice -> choice != Selection.Choice.WHERE || read.selection().has(choice))
                .map(choice -> value(read.selection(), choice))
                .toList(),
            options.question().key(),
            plugins.stream().map(Plugin::version).sorted().toList());
    byte[] text = UnambiguousText.of(settings).getBytes(UTF_8);
    settingsDigest = HexFormat.of().formatHex(Sha256.newDigest().digest(text));
  }

  /**
   * Reads the rest of a partly read input file, and closes it. Returns the file's fingerprint,
   * which combines the digests of the file and of the batch's settings.
   */
  String finish(DigestInputStream input) throws IOException {
    return Sha256.readToEnd(input) + "/" + settingsDigest;
  }

  /**
   * Reads a whole input file, and closes it. Returns the file's fingerprint, which combines the
   * digests of the file and of the batch's settings.
   */
  String of(InputStream input) throws IOException {
    return finish(Sha256.digesting(input));
  }

  /**
   * Returns text that identifies the content of a file of expected answers, and closes the stream.
   * The text is added to an input's fingerprint, so that a resumed batch notices when the expected
   * answers change.
   *
   * @return a plus sign followed by the file's digest, or just a plus sign if there is no such file
   */
  static String checkSuffix(Optional<InputStream> expected) throws IOException {
    return "+" + (expected.isEmpty() ? "" : Sha256.readToEnd(Sha256.digesting(expected.get())));
  }

  /**
   * Returns whether two fingerprints stand for the same input file and the same settings, so that
   * solving would give the same result. A change in the file of expected answers does not count.
   * Returns false if either fingerprint is empty.
   */
  static boolean haveSameResult(String first, String second) {
    return !first.isEmpty() && first.split("\\+", 2)[0].equals(second.split("\\+", 2)[0]);
  }

  private static Object value(Selection selection, Selection.Choice choice) {
    return switch (choice) {
      case COLUMNS ->
          List.of(
              List.copyOf(selection.columns().keySet()), List.copyOf(selection.columns().values()));
      case WHERE ->
          List.of(List.copyOf(selection.where().keySet()), List.copyOf(selection.where().values()));
      case SHEET -> selection.sheets();
      case SKIP_BAD_ROWS -> selection.skipsBadRows();
      case DATE -> selection.date();
      case WEEK -> selection.isWeek();
      case ALL_DATES -> selection.isAllDates();
      case ROUTE -> selection.routes();
      case MODE -> selection.modes();
      case LAYOUT -> selection.layout();
      case WITHIN, PER -> "in the question";
    };
  }
}
