package mountaintour.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.mockito.Mockito.mock;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mountaintour.application.Plugin;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.cli.console.StandardStreams;
import mountaintour.cli.wiring.PluginLoader;
import mountaintour.cli.wiring.ProgramComponent;
import mountaintour.file.MountainTour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class PluginLoaderTest {
  @TempDir private Path folder;

  /** Offers the JSON format under another name. */
  public static class Copy implements Plugin {
    @Override
    public Map<String, SolutionWriter> writers() {
      return Map.of("copy", MountainTour.create().writers().get("json"));
    }
  }

  /** Takes a name that is built in. */
  public static class Clash implements Plugin {
    @Override
    public Map<String, SolutionWriter> writers() {
      return Map.of("JSON", mock(SolutionWriter.class));
    }
  }

  /** Lacks a class that it needs. */
  public static class Broken implements Plugin {
    @Override
    public Map<String, TimetableReader> readers() {
      throw new NoClassDefFoundError("org/example/Gone");
    }
  }

  @Test
  void aPlugInsFormatIsListedAndCanBeUsed() throws IOException {
    writeJar(Copy.class.getName());
    ProgramComponent program = PluginLoader.createComponent(folder.toString());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StandardStreams streams =
        new StandardStreams(InputStream.nullInputStream(), out, new PrintStream(out), false, false);

    CommandDispatcher.run(program, streams, RawArguments.of("batch", "--help"));
    CommandDispatcher.run(
        program, streams, RawArguments.of(Result.SAMPLE.toString(), "--format", "copy"));

    assertThat(out.toString(UTF_8)).contains("copy, csv", "{\"case\":2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      mountaintour.cli.PluginLoaderTest$Clash  | Clash has an output format 'JSON', but that name is taken
      mountaintour.cli.PluginLoaderTest$Broken | Broken is broken: java.lang.NoClassDefFoundError: org/example/Gone
      org.example.Missing                 | Provider org.example.Missing not found
      """)
  void aFaultyPlugInIsNamedInOneLine(String className, String message) throws IOException {
    writeJar(className);

    assertThatIOException()
        .isThrownBy(() -> PluginLoader.createComponent(folder.toString()))
        .withMessageEndingWith(message);
  }

  @Test
  void aDamagedJarOrAMissingFolderIsNotPassedOver() throws IOException {
    Files.writeString(folder.resolve("cut.jar"), "PK");

    assertThatIOException()
        .isThrownBy(() -> PluginLoader.createComponent(folder.toString()))
        .withMessageContaining("cut.jar");
    assertThatIOException()
        .isThrownBy(() -> PluginLoader.createComponent("gone"))
        .withMessageContaining(PluginLoader.FOLDER_VARIABLE);
  }

  @Test
  void aResumedBatchRedoesItsFilesOnceAPlugInHasChanged() throws IOException {
    writeJar(Copy.class.getName());
    resume();
    assertThat(resume()).contains("1 skipped");

    writeJar(Copy.class.getName() + " # another build");
    assertThat(resume()).contains("1 solved");
  }

  private String resume() throws IOException {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    StandardStreams streams =
        new StandardStreams(InputStream.nullInputStream(), err, new PrintStream(err), false, false);
    CommandDispatcher.run(
        PluginLoader.createComponent(folder.toString()),
        streams,
        RawArguments.of("batch", Result.SAMPLE.toString(), "--resume", "-o", folder + "/out"));
    return err.toString(UTF_8);
  }

  private void writeJar(String className) throws IOException {
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("plugin.jar")))) {
      jar.putNextEntry(new ZipEntry("META-INF/services/" + Plugin.class.getName()));
      jar.write(className.getBytes(UTF_8));
    }
  }
}
