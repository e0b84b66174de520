package mountaintour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FastStartTest {
  private static final String FERRIES = Result.ROOT.resolve("examples/ferries.csv").toString();

  @Test
  void commonOptionsLoadNoClassOfPicocli(@TempDir Path folder) throws Exception {
    String output = folder.resolve("fleet.json").toString();

    assertThat(classesLoadedBy("fleet", FERRIES, "--transfer", "5m", "-f", "json", "-o", output))
        .anyMatch(name -> name.endsWith("PlanningOptions"))
        .noneMatch(name -> name.startsWith("picocli"));
  }

  @Test
  void otherOptionsAreParsedByPicocli() throws Exception {
    assertThat(classesLoadedBy("fleet", FERRIES, "--bom")).contains("picocli.CommandLine");
  }

  private static Set<String> classesLoadedBy(String... args) throws Exception {
    RecordingLoader loader = new RecordingLoader();
    OutputStream ignored = OutputStream.nullOutputStream();
    Object exitCode =
        loader
            .loadClass(Main.class.getName())
            .getMethod(
                "run", InputStream.class, OutputStream.class, OutputStream.class, String[].class)
            .invoke(null, InputStream.nullInputStream(), ignored, ignored, args);
    assertThat(exitCode).isEqualTo(0);
    return loader.requested;
  }

  /** Defines the command line's classes afresh, and records every class that they need. */
  private static final class RecordingLoader extends ClassLoader {
    private final Set<String> requested = ConcurrentHashMap.newKeySet();

    RecordingLoader() {
      super(Main.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      requested.add(name);
      if (!name.startsWith("mountaintour.cli.")) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
        byte[] code = Objects.requireNonNull(in, name).readAllBytes();
        return defineClass(name, code, 0, code.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }
}
