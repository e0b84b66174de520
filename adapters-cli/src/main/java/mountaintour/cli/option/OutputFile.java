package mountaintour.cli.option;

import java.io.File;
import picocli.CommandLine;

/** Takes the name of an output file. A {@link File} would drop the slash that shows a folder. */
public final class OutputFile implements CommandLine.ITypeConverter<File> {
  @Override
  public File convert(String name) {
    if (!namesAFile(name)) {
      throw new CommandLine.TypeConversionException(
          "'" + name + "' names no file; 'mountain-tour batch' writes to a folder");
    }
    return new File(name);
  }

  public static boolean namesAFile(String name) {
    String plain = name.replace(File.separatorChar, '/');
    return !plain.isEmpty() && !plain.endsWith("/") && !plain.endsWith("/.");
  }
}
