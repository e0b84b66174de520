package mountaintour.cli.option;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Keeps the flags that a command does not use out of its help. They stay accepted, since scripts
 * may pass them.
 */
public final class Hide {
  private Hide() {}

  /** For a command that finds only fleets. */
  public static final class RouteOnly implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      return hide(command, Set.of(RouteFlags.class, SolverFlags.class));
    }
  }

  /** For a command that finds only routes. */
  public static final class FleetOnly implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      return hide(command, Set.of(FleetFlags.class, AllDatesFlag.class));
    }
  }

  private static CommandSpec hide(CommandSpec command, Set<Class<?>> owners) {
    for (OptionSpec option : List.copyOf(command.options())) {
      if (option.userObject() instanceof Field field
          && owners.contains(field.getDeclaringClass())) {
        command.remove(option).addOption(option.toBuilder().hidden(true).build());
      }
    }
    return command;
  }
}
