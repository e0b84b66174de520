package mountaintour.application.service.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.port.out.TimetableReader.Listener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Holds the readers of all input formats, chooses the right reader for an input, and runs it. */
public final class ReaderRegistry {
  private static final Logger LOG = LoggerFactory.getLogger(ReaderRegistry.class);
  // The format for input that no reader recognises, if no reader declares itself the fallback.
  private static final String DEFAULT_FALLBACK_FORMAT = "contest";

  private final Map<String, TimetableReader> readersByFormat;

  /**
   * Thrown by a listener to stop reading early, for example after too many problems. {@link #read}
   * catches it and returns normally.
   */
  public static final class StopReadingException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  public ReaderRegistry(Map<String, TimetableReader> readersByFormat) {
    this.readersByFormat = new TreeMap<>(readersByFormat);
  }

  /**
   * Returns the reader or writer in {@code formats} that is called {@code name}.
   *
   * @throws IllegalArgumentException if there is none; the message lists the available formats
   */
  public static <T> T findFormat(String name, Map<String, T> formats) {
    T format = formats.get(name);
    if (format == null) {
      throw new IllegalArgumentException(
          "no format '" + name + "'; expected one of " + new TreeSet<>(formats.keySet()));
    }
    return format;
  }

  /**
   * Reads {@code input} with the reader for its format, and passes each timetable to {@code
   * listener}. Errors in the input are also passed to the listener, rather than thrown. The
   * listener can stop the reading early by throwing {@link StopReadingException}.
   */
  public void read(InputStream input, ReadOptions options, Listener listener) throws IOException {

    RewindableInput rewindable = new RewindableInput(input);
    String name =
        options.format().isPresent() ? options.format().get() : detectFormat(rewindable, options);
    LOG.debug("reading as {}", name);
    try {
      try {
        new CaseAssemblingListener(name, readerFor(name, options), options, listener)
            .read(rewindable.wholeStream());
      } catch (InputException e) {
        for (Problem problem : e.problems()) {
          listener.malformed(problem);
        }
      }
    } catch (StopReadingException e) {
      LOG.debug("the rest of the input is not read");
    }
  }

  private TimetableReader readerFor(String name, ReadOptions options) throws InputException {
    TimetableReader reader = findFormat(name, readersByFormat);
    if (options.strict() && !name.equals(fallbackFormat())) {
      throw new InputException(
          0, "only " + fallbackFormat() + " input can be strictly valid, not " + name);
    }
    return reader;
  }

  /**
   * Returns the name of the input's format. The first of these decides: a reader that owns the
   * file's extension and recognises the content, any other reader that recognises it, the extension
   * alone, a reader that finds a resemblance, and the fallback.
   */
  private String detectFormat(RewindableInput rewindable, ReadOptions options) throws IOException {
    if (options.strict()) {
      return fallbackFormat();
    }
    // Contest input has no signature to recognise, and a spreadsheet may have saved it as a .csv
    // file.
    List<String> owners = findFormatsByExtension(options.fileName());
    boolean prefersExtension = !owners.isEmpty() && !resemblesFallback(rewindable, options);
    Optional<String> recognised = findRecognisingFormat(rewindable, options, owners);
    // The extension's only reader need not be asked if it has no rival. That saves time, because
    // recognising a table is slow.
    if (prefersExtension && recognised.isEmpty() && owners.size() == 1) {
      return owners.get(0);
    }
    for (String owner : owners) {
      if (findFormat(owner, readersByFormat).recognises(rewindable.preview(), options)) {
        return owner;
      }
    }
    if (recognised.isPresent() || prefersExtension) {
      return recognised.orElseGet(() -> owners.get(0));
    }
    for (Map.Entry<String, TimetableReader> format : readersByFormat.entrySet()) {
      if (!format.getValue().isFallback()
          && format.getValue().resembles(rewindable.preview(), options)) {
        return format.getKey();
      }
    }
    return fallbackFormat();
  }

  private Optional<String> findRecognisingFormat(
      RewindableInput rewindable, ReadOptions options, List<String> excluded) throws IOException {
    for (Map.Entry<String, TimetableReader> format : readersByFormat.entrySet()) {
      if (!excluded.contains(format.getKey())
          && format.getValue().recognises(rewindable.preview(), options)) {
        return Optional.of(format.getKey());
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the names of the input formats that own the extension of {@code fileName}. The fallback
   * format, which takes any input that no reader recognises, is left out.
   */
  private List<String> findFormatsByExtension(String fileName) {
    int dot = fileName.lastIndexOf('.');
    String extension = dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
    List<String> owners = new ArrayList<>();
    for (Map.Entry<String, TimetableReader> format : readersByFormat.entrySet()) {
      if (!format.getValue().isFallback() && format.getValue().extensions().contains(extension)) {
        owners.add(format.getKey());
      }
    }
    return owners;
  }

  private boolean resemblesFallback(RewindableInput rewindable, ReadOptions options)
      throws IOException {
    TimetableReader fallback = readersByFormat.get(fallbackFormat());
    return fallback != null && fallback.resembles(rewindable.preview(), options);
  }

  private String fallbackFormat() {
    for (Map.Entry<String, TimetableReader> format : readersByFormat.entrySet()) {
      if (format.getValue().isFallback()) {
        return format.getKey();
      }
    }
    return DEFAULT_FALLBACK_FORMAT;
  }
}
