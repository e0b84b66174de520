package mountaintour.benchmark;

import java.nio.file.Path;
import java.util.Optional;

/**
 * What every workload needs to know. The commands are quoted for the shell.
 *
 * @param launcher this checkout's launcher
 * @param earlierLauncher the launcher of another build, to compare with
 */
record Settings(
    Path folder,
    int runs,
    String launcher,
    Optional<String> earlierLauncher,
    Optional<String> fleetPeer) {}
