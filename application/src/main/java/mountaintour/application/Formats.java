package mountaintour.application;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.port.out.TimetableReader;

/** The input and output formats by name: the built-in ones, and those of any plug-ins. */
public final class Formats {
  private final Map<String, TimetableReader> readers;
  private final Map<String, SolutionWriter> writers;

  private final List<Plugin> plugins;

  /** Throws {@link IllegalArgumentException} if two formats have one name, in any letter case. */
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

  public Map<String, TimetableReader> readers() {
    return Collections.unmodifiableMap(readers);
  }

  public Map<String, SolutionWriter> writers() {
    return Collections.unmodifiableMap(writers);
  }

  public List<Plugin> plugins() {
    return plugins;
  }

  /** The extensions that a batch with these options searches folders for. */
  public Set<String> extensions(ReadOptions options) {
    TimetableReader requested = readers.get(options.format().orElse(""));
    if (requested != null && !requested.isSearchedByDefault()) {
      return requested.extensions();
    }
    Set<String> extensions = new TreeSet<>();
    for (TimetableReader reader : readers.values()) {
      if (reader.isSearchedByDefault()) {
        extensions.addAll(reader.extensions());
      }
    }
    return extensions;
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
