package mountaintour.application.service.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.out.TimetableReader;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The registered input formats: picks the one for an input, and reads with it. */
public final class ReaderRegistry {
  private static final Logger LOG = LoggerFactory.getLogger(ReaderRegistry.class);
  // Gets the input that no reader recognises, if none says that it is the fallback.
  private static final String DEFAULT_FALLBACK_FORMAT = "contest";

  private final Map<String, TimetableReader> readersByFormat;

  /** Thrown by a listener that has heard enough. */
  public static final class StopReadingException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  public ReaderRegistry(Map<String, TimetableReader> readersByFormat) {
    this.readersByFormat = new TreeMap<>(readersByFormat);
  }

  /** Looks a format up, or says which there are. */
  public static <T> T findFormat(String name, Map<String, T> formats) {
    T format = formats.get(name);
    if (format == null) {
      throw new IllegalArgumentException(
          "no format '" + name + "'; expected one of " + new TreeSet<>(formats.keySet()));
    }
    return format;
  }

  /** Reads until the input ends or the listener stops. Every problem goes to the listener. */
  public void read(InputStream input, ReadOptions options, TimetableReader.Listener listener)
      throws IOException {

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

  private String detectFormat(RewindableInput rewindable, ReadOptions options) throws IOException {
    if (options.strict()) {
      return fallbackFormat();
    }
    // Contest input has no mark to be recognised by, and a spreadsheet may have saved it as CSV.
    Optional<String> byExtension = findFormatByExtension(options.fileName());
    boolean prefersExtension = byExtension.isPresent() && !resemblesFallback(rewindable, options);
    // The owner gets the file unless another knows it. Only then need it look for itself, which is
    // slow for a table.
    if (prefersExtension && findRecognisingFormat(rewindable, options, byExtension).isEmpty()) {
      return byExtension.get();
    }
    Optional<String> recognised = findRecognisingFormat(rewindable, options, Optional.empty());
    if (recognised.isPresent()) {
      return recognised.get();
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
      RewindableInput rewindable, ReadOptions options, Optional<String> excluded)
      throws IOException {
    for (Map.Entry<String, TimetableReader> format : readersByFormat.entrySet()) {
      Optional<String> name = Optional.of(format.getKey());
      if (!name.equals(excluded) && format.getValue().recognises(rewindable.preview(), options)) {
        return name;
      }
    }
    return Optional.empty();
  }

  /** The reader, other than the fallback, whose extension a file has. */
  private Optional<String> findFormatByExtension(String fileName) {
    int dot = fileName.lastIndexOf('.');
    String extension = dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
    for (Map.Entry<String, TimetableReader> format : readersByFormat.entrySet()) {
      if (!format.getValue().isFallback() && format.getValue().extensions().contains(extension)) {
        return Optional.of(format.getKey());
      }
    }
    return Optional.empty();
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
