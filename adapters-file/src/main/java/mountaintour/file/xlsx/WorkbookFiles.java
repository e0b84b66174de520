package mountaintour.file.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mountaintour.application.InputException;
import mountaintour.file.zip.ZipArchive;

/**
 * The files of a workbook's zip, which ECMA-376 calls its parts, and the links that lead from one
 * to another.
 */
final class WorkbookFiles {
  private static final Pattern ENCODED = Pattern.compile("(?:%\\p{XDigit}{2})++");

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

  /** The path from the zip's root, spelt in one way for all names of the same part. */
  private static String resolve(String folder, String target) {
    String path = decoded(target).replace('\\', '/').toLowerCase(Locale.ROOT);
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

  /** A link and the zip may each write a letter as it is, or as its bytes: {@code %C3%A5}. */
  private static String decoded(String name) {
    String letters =
        ENCODED
            .matcher(name)
            .replaceAll(bytes -> Matcher.quoteReplacement(URLDecoder.decode(bytes.group(), UTF_8)));
    return Normalizer.normalize(letters, Normalizer.Form.NFC);
  }
}
