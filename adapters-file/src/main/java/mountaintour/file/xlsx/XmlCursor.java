package mountaintour.file.xlsx;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import mountaintour.application.InputException;
import mountaintour.file.rows.RowLimits;
import mountaintour.file.xlsx.MarkupCompatibility.Treatment;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/**
 * Walks through the elements of one part, once and in little memory. It gives only those of the
 * standard, and by their local names, which Strict Open XML and the usual kind share.
 */
final class XmlCursor implements Closeable {
  private static final int MAX_DEPTH = 100;
  // The parser holds a tag or a text whole. This has room for the longest cell in any alphabet.
  private static final int MAX_BYTES_PER_EVENT = 4 * RowLimits.MAX_CELL_LENGTH;

  // How a workbook writes a character that XML cannot hold or would change.
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final LimitedInputStream input;
  private final XMLStreamReader parser;
  private final MarkupCompatibility markup;
  // The parser's depth also counts the elements that are unwrapped or skipped.
  private int parserDepth;
  private final BitSet unwrappedDepths = new BitSet();
  private final StringBuilder textBuffer = new StringBuilder();
  private int depth;
  private long line;

  /** Starts at the root element, whose depth is 1. */
  XmlCursor(InputStream part) throws IOException, InputException {
    input = new LimitedInputStream(part);
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    try {
      parser = factory.createXMLStreamReader(input);
    } catch (XMLStreamException e) {
      throw explainFailure();
    }
    while (parserDepth == 0) {
      nextRawEvent();
    }
    depth = 1;
    markup = new MarkupCompatibility(parser);
  }

  /** Sets the row of the sheet that refusals are to name. */
  void setLine(long line) {
    this.line = line;
  }

  int depth() {
    return depth;
  }

  String name() {
    return parser.getLocalName();
  }

  /** Moves to the next element inside the one at this depth, and is false at that one's end. */
  boolean nextWithin(int parentDepth) throws IOException, InputException {
    while (depth >= parentDepth) {
      if (advance() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  /** As the other method, but passes over elements with other names. */
  boolean nextWithin(int parentDepth, String name) throws IOException, InputException {
    while (nextWithin(parentDepth)) {
      if (name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** Is empty if the element has no such attribute. */
  String attribute(String name) {
    for (int i = 0; i < parser.getAttributeCount(); i++) {
      if (parser.getAttributeLocalName(i).equals(name)
          && markup.understands(parser.getAttributeNamespace(i))) {
        return parser.getAttributeValue(i);
      }
    }
    return "";
  }

  boolean booleanAttribute(String name) {
    String value = attribute(name).strip();
    return value.equals("1") || value.equals("true");
  }

  int intAttribute(String name, int defaultValue) throws InputException {
    String value = attribute(name).strip();
    try {
      return value.isEmpty() ? defaultValue : Integer.parseInt(value);
    } catch (NumberFormatException e) {
      throw WorkbookErrors.damaged(line);
    }
  }

  /** The text in this element. Moves to its end. */
  String readText() throws IOException, InputException {
    textBuffer.setLength(0);
    appendText();
    return unescape(textBuffer.toString());
  }

  /** The text of a string, which may come in runs of several fonts. Moves to its end. */
  String readRichText() throws IOException, InputException {
    textBuffer.setLength(0);
    for (int stringDepth = depth; nextWithin(stringDepth); ) {
      if (name().equals("t")) {
        appendText();
      } else if (name().equals("rPh")) { // how to pronounce it, which is no part of the text
        skipElement();
        depth--; // advance() has counted the skipped element
      }
    }
    return unescape(textBuffer.toString());
  }

  private void appendText() throws IOException, InputException {
    for (int elementDepth = depth; depth >= elementDepth; ) {
      int event = advance();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        if (textBuffer.length() + parser.getTextLength() > RowLimits.MAX_CELL_LENGTH) {
          throw new InputException(line, RowLimits.CELL_TOO_LONG);
        }
        textBuffer.append(
            parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
      }
    }
  }

  static String unescape(String text) {
    return text.contains("_x") ? ESCAPE.matcher(text).replaceAll(XmlCursor::decodeEscape) : text;
  }

  private static String decodeEscape(MatchResult escape) {
    return Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)));
  }

  /** Moves to the next event of the standard's markup. */
  private int advance() throws IOException, InputException {
    while (true) {
      int event = nextRawEvent();
      if (event == XMLStreamConstants.START_ELEMENT) {
        Treatment treatment = markup.treatment(parserDepth);
        unwrappedDepths.set(parserDepth, treatment == Treatment.UNWRAP);
        if (treatment == Treatment.READ) {
          depth++;
          return event;
        } else if (treatment == Treatment.SKIP) {
          skipElement();
        }
      } else if (event != XMLStreamConstants.END_ELEMENT) {
        return event;
      } else if (!unwrappedDepths.get(parserDepth + 1)) {
        depth--;
        return event;
      }
    }
  }

  private void skipElement() throws IOException, InputException {
    for (int elementDepth = parserDepth; parserDepth >= elementDepth; ) {
      nextRawEvent();
    }
  }

  private int nextRawEvent() throws IOException, InputException {
    input.remainingBytes = MAX_BYTES_PER_EVENT;
    int event;
    try {
      event = parser.next();
    } catch (XMLStreamException e) {
      throw explainFailure();
    }
    if (event == XMLStreamConstants.START_ELEMENT) {
      parserDepth++;
    } else if (event == XMLStreamConstants.END_ELEMENT && --parserDepth == 0) {
      input.drain();
    }
    if (parserDepth > MAX_DEPTH || event == XMLStreamConstants.END_DOCUMENT) {
      throw WorkbookErrors.damaged(line);
    }
    return event;
  }

  /** Throws the input's own failure, if that is what stopped the parser. */
  private InputException explainFailure() throws IOException {
    if (input.failure != null) {
      throw input.failure;
    }
    return input.remainingBytes < 0
        ? new InputException(line, RowLimits.CELL_TOO_LONG)
        : WorkbookErrors.damaged(line);
  }

  @Override
  public void close() throws IOException {
    input.close();
  }

  /** Ends early once the parser has taken more than its allowance. */
  private static final class LimitedInputStream extends FilterInputStream {
    private int remainingBytes = MAX_BYTES_PER_EVENT;
    private @Nullable IOException failure;

    LimitedInputStream(InputStream part) {
      super(part);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      try {
        int count = remainingBytes < 0 ? -1 : in.read(target, offset, length);
        remainingBytes -= Math.max(count, 0);
        return count;
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }

    /** The zip tests a part's checksum at its last byte. */
    void drain() throws IOException {
      in.transferTo(OutputStream.nullOutputStream());
    }
  }
}
