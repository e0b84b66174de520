package mountaintour.cli.option;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Iterator;
import javax.inject.Inject;
import mountaintour.application.Formats;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How to read an input, and what to ask about it. */
public class InputFlags {
  @Mixin final QuestionFlags asking;

  @Option(
      names = "--input-format",
      paramLabel = "KIND",
      completionCandidates = InputFormats.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: told from its start.")
  @Nullable String format;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The input's code page, such as windows-1252. Default: UTF-8 or UTF-16.")
  @Nullable String encoding;

  @Mixin final SelectionFlags selection = new SelectionFlags();

  @Option(
      names = "--fail-on-warning",
      description = "Fail if a warning says that the answer may be wrong.")
  boolean failOnWarning;

  private final Formats formats;

  @Inject
  InputFlags(Formats formats, TransferFlags transfers, EmptyRunFlags emptyRuns) {
    this.formats = formats;
    asking = new QuestionFlags(transfers, emptyRuns);
  }

  /** Throws {@link IllegalArgumentException} for a value that will not do. */
  public final ReadOptions readOptions() {
    ReadOptions options = ReadOptions.DEFAULT;

    if (format != null) {
      options =
          options.withFormat(
              OptionValues.pick("--input-format", format, new InputFormats(formats)));
    }
    if (encoding != null) {
      options =
          options.withEncoding(OptionValues.parse("--encoding", encoding, InputFlags::charset));
    }
    return options.withSelection(selection.selection());
  }

  /** Throws {@link IllegalArgumentException} for a value that will not do. */
  public final Question question(boolean fleet) throws IOException {
    return asking.question(fleet, readOptions());
  }

  public final boolean failsOnWarning() {
    return failOnWarning;
  }

  /** Whether {@link #question} has read this file, for its empty runs or transfers. */
  public final boolean hasRead(File file) throws IOException {
    return asking.files.hasRead(file);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "'" + name + "' is not an encoding such as windows-1252", e);
    }
  }

  public record InputFormats(Formats formats) implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return formats.readers().keySet().iterator();
    }
  }
}
