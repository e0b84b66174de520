package mountaintour.file.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import mountaintour.application.InputException;
import mountaintour.file.zip.ZipArchive;

/**
 * The files of a workbook's zip, which ECMA-376 calls its parts, and the links that lead from one
 * to another.
 */
final class WorkbookFiles {
  private final ZipArchive zip;
  private final Map<String, ZipArchive.Entry> entries = new HashMap<>();

  /** A link to a file. Its role is the last word of its type, such as {@code worksheet}. */
  record Link(String id, String role, String file) {}

  WorkbookFiles(ZipArchive zip) {
    this.zip = zip;
    zip.entries().forEach(entry -> entries.put(resolve("", entry.name()), entry));
  }

  boolean has(String file) {
    return entries.containsKey(file);
  }

  InputStream open(String file) throws IOException, InputException {
    ZipArchive.Entry entry = entries.get(file);
    if (entry == null) {
      throw Refusals.damaged(0);
    }
    return zip.open(entry);
  }

  XmlCursor xml(String file) throws IOException, InputException {
    return new XmlCursor(open(file));
  }

  /** The links from a file, or from the zip as a whole if the name is empty. */
  List<Link> links(String file) throws IOException, InputException {
    String folder = file.substring(0, file.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + file.substring(folder.length()) + ".rels";
    List<Link> links = new ArrayList<>();
    if (has(list)) {
      try (XmlCursor xml = xml(list)) {
        while (xml.nextWithin(1, "Relationship")) {
          String type = xml.attribute("Type");
          String role = type.substring(type.lastIndexOf('/') + 1);
          links.add(new Link(xml.attribute("Id"), role, resolve(folder, xml.attribute("Target"))));
        }
      }
    }
    return links;
  }

  /** The path from the zip's root, in lower case, since the names of parts match in any case. */
  private static String resolve(String folder, String target) {
    String path = target.replace('\\', '/').toLowerCase(Locale.ROOT);
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }
}
