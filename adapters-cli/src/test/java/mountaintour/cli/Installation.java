package mountaintour.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The package, unpacked into a folder, and shell commands that run it as {@code $mt}. */
record Installation(Path folder) {
  private static final String NAME = "mountain-tour-" + System.getProperty("version");

  static Installation in(Path folder) throws Exception {
    Installation installation = new Installation(folder);
    String unpack = "mkdir 'my tools' && tar -xzf \"$target/" + NAME + ".tar.gz\" -C 'my tools'";
    assertThat(installation.run(folder, unpack).exitCode()).isZero();
    return installation;
  }

  Path home() {
    return folder.resolve("my tools").resolve(NAME);
  }

  /** Starts a script in a folder, with the C locale and a cache of this installation's own. */
  Process start(Path directory, String script) throws IOException {
    Path file = Files.writeString(Files.createTempFile(folder, "script", ".sh"), script);
    ProcessBuilder shell = new ProcessBuilder("sh", file.toString()).directory(directory.toFile());
    Map<String, String> environment = shell.environment();
    environment.keySet().removeIf(name -> name.matches(".*JAVA_.*OPT.*"));
    environment.put("LC_ALL", "C");
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    environment.put("mt", home().resolve("bin/mountain-tour").toString());
    environment.put("sample", Result.SAMPLE.toString());
    environment.put("target", Path.of("target").toAbsolutePath().toString());
    return shell.start();
  }

  /** Runs a script that prints little. */
  Result run(Path directory, String script) throws IOException, InterruptedException {
    Process process = start(directory, script);
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), out, err);
  }
}
