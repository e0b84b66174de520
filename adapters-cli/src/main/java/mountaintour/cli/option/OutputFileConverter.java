package mountaintour.cli.option;

import java.io.File;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * Converts the name of an output file to a {@link File}, and rejects a folder name such as {@code
 * out/}. The check cannot be done later, because {@code File} drops the trailing slash.
 */
public final class OutputFileConverter implements ITypeConverter<File> {
  @Override
  public File convert(String name) {
    if (!OptionConverters.canNameFile(name)) {
      throw new TypeConversionException(
          "'" + name + "' is not a file name. To write to a folder, use 'mountain-tour batch'.");
    }
    return new File(name);
  }
}
