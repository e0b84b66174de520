package mountaintour.cli.wiring;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import mountaintour.application.Plugin;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.port.out.TimetableReader;
import org.jspecify.annotations.Nullable;

/** Finds the plug-ins on the class path, and in the jars of one folder. */
public final class PluginLoader {
  public static final String FOLDER_VARIABLE = "MOUNTAIN_TOUR_PLUGINS";

  /**
   * A plug-in whose formats have been fetched, so that it can fail no more.
   *
   * @param jars those of the folder, any of which may be a library of this plug-in
   */
  private record LoadedPlugin(
      Plugin plugin,
      Map<String, TimetableReader> readers,
      Map<String, SolutionWriter> writers,
      Set<Path> jars)
      implements Plugin {
    @Override
    public String version() {
      Set<Path> code = new LinkedHashSet<>(jars);
      CodeDigest.locationOf(plugin.getClass()).ifPresent(code::add);
      return plugin.version() + "/" + CodeDigest.of(code);
    }

    @Override
    public String toString() {
      return plugin.getClass().getName();
    }
  }

  private PluginLoader() {}

  /** Builds the component with the plug-ins. An empty {@code folder} means none, never "here". */
  public static ProgramComponent createComponent(@Nullable String folder) throws IOException {
    Set<Path> jars = Set.of();
    if (folder != null && !folder.isEmpty()) {
      jars = listJars(Path.of(folder));
    } else if (Boolean.getBoolean("mountaintour.ownJarsOnly")) {
      // The launcher vouches for the class path, whose search would add a tenth to start-up.
      return ProgramComponent.with(List.of());
    }
    ProgramComponent program = ProgramComponent.with(load(jars));
    try {
      program.formats();
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
    return program;
  }

  private static List<Plugin> load(Set<Path> jars) throws IOException {
    ClassLoader loader = createClassLoader(jars);
    List<Plugin> plugins = new ArrayList<>();
    String description = "a plug-in";
    try {
      for (ServiceLoader.Provider<Plugin> provider :
          ServiceLoader.load(Plugin.class, loader).stream().toList()) {
        description = "the plug-in " + provider.type().getName();
        Plugin plugin = provider.get();
        plugins.add(
            new LoadedPlugin(
                plugin, Map.copyOf(plugin.readers()), Map.copyOf(plugin.writers()), jars));
      }
    } catch (RuntimeException | Error e) {
      Throwable cause = e;
      while (cause.getCause() != null && !(cause instanceof NoClassDefFoundError)) {
        cause = cause.getCause();
      }
      String reason =
          cause instanceof ServiceConfigurationError ? cause.getMessage() : cause.toString();
      throw new IOException(description + " is broken: " + reason, e);
    }
    return plugins;
  }

  private static Set<Path> listJars(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new IOException(FOLDER_VARIABLE + " is " + folder + ", which is not a folder");
    }
    Set<Path> jars = new TreeSet<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder, "[!.]*.[jJ][aA][rR]")) {
      listing.forEach(jars::add);
    }
    return jars;
  }

  /** The loader stays open, as the plug-ins' classes are needed until the program ends. */
  private static ClassLoader createClassLoader(Set<Path> jars) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars) {
      try {
        // A class loader would pass over a damaged jar in silence.
        new JarFile(jar.toFile()).close();
      } catch (IOException e) {
        throw new IOException("the plug-in " + jar + " cannot be read as a jar", e);
      }
      urls.add(jar.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(new URL[0]), PluginLoader.class.getClassLoader());
  }
}
