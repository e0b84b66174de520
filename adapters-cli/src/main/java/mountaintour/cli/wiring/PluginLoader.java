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

/**
 * Loads plug-ins from the class path, and from the jars in the plug-in folder. The environment
 * variable {@code MOUNTAIN_TOUR_PLUGINS} names that folder.
 */
public final class PluginLoader {
  public static final String FOLDER_VARIABLE = "MOUNTAIN_TOUR_PLUGINS";

  /**
   * A plug-in together with its readers and writers. These are fetched once, during loading, so
   * that a broken plug-in fails at start-up and not in the middle of a run.
   *
   * @param jars all jars in the plug-in folder, any of which the plug-in may use. {@link #version}
   *     includes their hash, so the version changes whenever a jar does.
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

  /**
   * Loads the plug-ins, and creates the program's Dagger component with them.
   *
   * @param folder the folder of plug-in jars, or null if there is none. An empty string is treated
   *     like null, and not as the current folder.
   * @throws IOException if the folder cannot be read or a plug-in is broken
   */
  public static ProgramComponent createComponent(@Nullable String folder) throws IOException {
    Set<Path> jars = Set.of();
    if (folder != null && !folder.isEmpty()) {
      jars = listJars(Path.of(folder));
    } else if (Boolean.getBoolean("mountaintour.ownJarsOnly")) {
      // The launcher says that the class path has no plug-ins. Searching it would make start-up a
      // tenth slower.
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

  /**
   * Creates a class loader for {@code jars}. The loader is never closed, because the plug-ins'
   * classes are needed until the program ends.
   */
  private static ClassLoader createClassLoader(Set<Path> jars) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars) {
      try {
        // Open the jar to check it, because a class loader silently skips a damaged jar.
        new JarFile(jar.toFile()).close();
      } catch (IOException e) {
        throw new IOException("the plug-in " + jar + " cannot be read as a jar", e);
      }
      urls.add(jar.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(new URL[0]), PluginLoader.class.getClassLoader());
  }
}
