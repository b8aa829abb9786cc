package org.uavc.internal.stations.formats;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.TextFile;
import org.uavc.internal.text.TextFiles;

/**
 * An XML element that knows its place in the file. Names lose their prefixes, since map programs
 * often use prefixes that they never declare.
 */
record XmlElement(
    String name,
    int offset,
    Map<String, String> attributes,
    String text,
    List<XmlElement> children) {
  /** Folders in real files nest about ten deep. */
  private static final int DEEPEST = 100;

  /** Reads the outermost element. A document type is skipped, so no entity is ever expanded. */
  static XmlElement parse(TextFile file) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(withoutProlog(file)));
      while (!xml.isStartElement()) {
        xml.next();
      }
      XmlElement root = element(xml, file, 0);
      while (xml.hasNext()) {
        xml.next(); // A second document, pasted after the first, must not pass unseen.
      }
      return root;
    } catch (XMLStreamException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw Fault.error(
          "station-xml",
          file.span(offset(file, e.getLocation()), 1),
          "this is not valid XML: " + Cells.clean(cause),
          cause.contains("entity \"")
              ? "entities are never expanded: write the text itself, and & as &amp;"
              : "the file may be cut short or damaged; export it again");
    }
  }

  Stream<XmlElement> all(String wanted) {
    return children.stream().filter(child -> child.name.equals(wanted));
  }

  /**
   * Returns the text of the first child of a name, as one line; it is empty without such a child.
   */
  String textOf(String wanted) {
    return all(wanted).findFirst().map(XmlElement::line).orElse("");
  }

  String line() {
    return Cells.clean(TextFiles.composed(text));
  }

  String attribute(String key) {
    return Cells.clean(attributes.getOrDefault(key, ""));
  }

  /**
   * Blanks out the declaration and the document type, keeping every offset. The text is decoded
   * already, and the parser would refuse a blank line above the declaration.
   */
  private static String withoutProlog(TextFile file) {
    String text = file.text();
    char[] letters = text.toCharArray();
    int declaration = text.indexOf("<?xml ");
    if (declaration >= 0 && text.substring(0, declaration).isBlank()) {
      blank(letters, declaration, text.indexOf('>', declaration));
    }
    int type = text.indexOf("<!DOCTYPE");
    if (type >= 0 && !Pattern.compile("<[A-Za-z]").matcher(text).region(0, type).find()) {
      int end = text.indexOf('>', type);
      int subset = text.indexOf('[', type);
      Matcher close = Pattern.compile("]\\s*+>|\\z").matcher(text);
      blank(
          letters,
          type,
          subset >= 0 && subset < end && close.find(subset)
              ? close.end() - 1
              : end < 0 ? letters.length - 1 : end);
    }
    return new String(letters);
  }

  private static void blank(char[] letters, int first, int last) {
    for (int at = first; at <= last; at++) {
      letters[at] = letters[at] == '\n' ? '\n' : ' ';
    }
  }

  private static XmlElement element(XMLStreamReader xml, TextFile file, int depth)
      throws XMLStreamException {
    // The parser stands just behind the start tag.
    int offset = Math.max(0, file.text().lastIndexOf('<', offset(file, xml.getLocation()) - 1));
    if (depth > DEEPEST) {
      throw Fault.error(
          "station-xml",
          file.span(offset, 1),
          "the XML is nested more than " + DEEPEST + " deep",
          "export the file again");
    }
    String name = xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
    Map<String, String> attributes = new HashMap<>();
    for (int at = 0; at < xml.getAttributeCount(); at++) {
      attributes.put(xml.getAttributeLocalName(at), xml.getAttributeValue(at));
    }
    StringBuilder text = new StringBuilder();
    List<XmlElement> children = new ArrayList<>();
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        children.add(element(xml, file, depth + 1));
      } else if (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA) {
        text.append(xml.getText());
      }
    }
    return new XmlElement(
        name, offset, Map.copyOf(attributes), text.toString().strip(), List.copyOf(children));
  }

  private static int offset(TextFile file, @Nullable Location location) {
    return location == null ? 0 : file.offset(location.getLineNumber(), location.getColumnNumber());
  }
}
