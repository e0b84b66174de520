package mountaintour.benchmark;

import java.nio.file.Path;
import java.util.Optional;

/**
 * The settings that all workloads share. The launchers' paths are already quoted for the shell.
 *
 * @param launcher the launcher of the build under test
 * @param earlierLauncher the launcher of another build, to compare with
 */
record Settings(
    Path folder,
    int runs,
    String launcher,
    Optional<String> earlierLauncher,
    Optional<String> fleetPeer) {}
