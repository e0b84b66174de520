package mountaintour.application;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.port.out.TimetableReader;

/**
 * The available input and output formats by name, including both the built-in formats and those of
 * plug-ins.
 */
public final class Formats {
  private final Map<String, TimetableReader> readers;
  private final Map<String, SolutionWriter> writers;

  private final List<Plugin> plugins;

  /**
   * Combines the given formats with the formats of the plug-ins.
   *
   * @param readers the input formats by name
   * @param writers the output formats by name
   * @param plugins the plug-ins whose formats to add
   * @throws IllegalArgumentException if the name of a plug-in's format is already taken, ignoring
   *     letter case
   */
  public Formats(
      Map<String, TimetableReader> readers,
      Map<String, SolutionWriter> writers,
      Collection<Plugin> plugins) {
    this.readers = new TreeMap<>(readers);
    this.writers = new TreeMap<>(writers);
    this.plugins = List.copyOf(plugins);
    for (Plugin plugin : plugins) {
      addPluginFormats(plugin, "input", plugin.readers(), this.readers);
      addPluginFormats(plugin, "output", plugin.writers(), this.writers);
    }
  }

  /** Returns the input formats, sorted by name. The map is unmodifiable. */
  public Map<String, TimetableReader> readers() {
    return Collections.unmodifiableMap(readers);
  }

  /** Returns the output formats, sorted by name. The map is unmodifiable. */
  public Map<String, SolutionWriter> writers() {
    return Collections.unmodifiableMap(writers);
  }

  /** Returns the plug-ins that contributed formats. */
  public List<Plugin> plugins() {
    return plugins;
  }

  /**
   * Returns the file extensions that a batch looks for when it searches folders for inputs.
   * Normally the result covers every format that is {@linkplain TimetableReader#isSearchedByDefault
   * searched by default}.
   *
   * <p>Some formats, such as GTFS, are searched only on request. If {@code options} names one of
   * those formats, the result is just that format's extensions. An option for feeds, such as {@code
   * --route}, adds the extensions of the formats that support it.
   */
  public Set<String> extensions(ReadOptions options) {
    TimetableReader requested = readers.get(options.format().orElse(""));
    if (requested != null && !requested.isSearchedByDefault()) {
      return requested.extensions();
    }
    Set<String> extensions = new TreeSet<>();
    for (TimetableReader reader : readers.values()) {
      if (reader.isSearchedByDefault()
          || (requested == null && isImplied(reader, options.selection()))) {
        extensions.addAll(reader.extensions());
      }
    }
    return extensions;
  }

  /** Returns whether {@code selection} has an option for feeds that {@code reader} supports. */
  private static boolean isImplied(TimetableReader reader, Selection selection) {
    return Stream.of(Selection.Choice.ALL_DATES, Selection.Choice.ROUTE, Selection.Choice.MODE)
        .anyMatch(choice -> selection.has(choice) && reader.choices().contains(choice));
  }

  private static <T> void addPluginFormats(
      Plugin plugin, String kind, Map<String, T> pluginFormats, Map<String, T> registered) {
    for (Map.Entry<String, T> format : pluginFormats.entrySet()) {
      if (registered.keySet().stream().anyMatch(format.getKey()::equalsIgnoreCase)) {
        throw new IllegalArgumentException(
            "the plug-in %s has an %s format '%s', but that name is taken"
                .formatted(plugin, kind, format.getKey()));
      }
      registered.put(format.getKey(), format.getValue());
    }
  }
}
