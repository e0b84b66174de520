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
 * Gives access to the files in a workbook's zip, which ECMA-376 calls parts, and to the
 * relationships that link one file to another.
 */
final class WorkbookParts {
  private static final Pattern PERCENT_ENCODED = Pattern.compile("(?:%\\p{XDigit}{2})++");

  private final ZipArchive zip;
  private final Map<String, ZipArchive.Entry> entries = new HashMap<>();

  /**
   * A link from one file of a workbook's zip to another.
   *
   * @param kind the last segment of the relationship's type URI, such as {@code worksheet}
   * @param part the path in the zip of the file that the link leads to
   */
  record Relationship(String id, String kind, String part) {}

  WorkbookParts(ZipArchive zip) {
    this.zip = zip;
    zip.entries().forEach(entry -> entries.put(resolve("", entry.name()), entry));
  }

  boolean has(String part) {
    return entries.containsKey(part);
  }

  InputStream open(String part) throws IOException, InputException {
    ZipArchive.Entry entry = entries.get(part);
    if (entry == null) {
      throw WorkbookErrors.damaged(0);
    }
    return zip.open(entry);
  }

  XmlCursor openXml(String part) throws IOException, InputException {
    return new XmlCursor(open(part));
  }

  /**
   * Reads the links from one file in the workbook's zip to other files, such as from the workbook's
   * main file to its sheets.
   *
   * @param part the path of the file in the zip, or "" for the zip's top-level links
   */
  List<Relationship> readRelationships(String part) throws IOException, InputException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String relationshipsPart = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    List<Relationship> relationships = new ArrayList<>();
    if (has(relationshipsPart)) {
      try (XmlCursor xml = openXml(relationshipsPart)) {
        while (xml.nextWithin(1, "Relationship")) {
          String type = xml.attribute("Type");
          String kind = type.substring(type.lastIndexOf('/') + 1);
          String target = resolve(folder, xml.attribute("Target"));
          relationships.add(new Relationship(xml.attribute("Id"), kind, target));
        }
      }
    }
    return relationships;
  }

  /**
   * Resolves {@code target} against {@code folder} to a path from the zip's root. The path is
   * normalised, so that all spellings of one file's name give the same result.
   */
  private static String resolve(String folder, String target) {
    String path = decode(target).replace('\\', '/').toLowerCase(Locale.ROOT);
    Deque<String> segments = new ArrayDeque<>();
    for (String segment : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
      if (segment.equals("..")) {
        segments.pollLast();
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        segments.add(segment);
      }
    }
    return String.join("/", segments);
  }

  /**
   * Decodes percent escapes such as {@code %C3%A5} in a file name, and normalises its Unicode. This
   * is needed because a workbook may spell the same name with escapes in one place and without them
   * in another.
   */
  private static String decode(String name) {
    String letters =
        PERCENT_ENCODED
            .matcher(name)
            .replaceAll(bytes -> Matcher.quoteReplacement(URLDecoder.decode(bytes.group(), UTF_8)));
    return Normalizer.normalize(letters, Normalizer.Form.NFC);
  }
}
