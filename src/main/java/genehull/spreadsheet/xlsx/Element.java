package genehull.spreadsheet.xlsx;

import genehull.spreadsheet.stream.XmlWriter;
import java.util.List;
import java.util.stream.Stream;

/** A small XML element that holds no text, such as a font, without its prefix. Its attributes are name, value, name, value. */
record Element(String name, List<String> attributes, List<Element> children) {
    static Element of(String name, String... attributes) {
        return new Element(name, List.of(attributes), List.of());
    }

    Element with(Element... more) {
        return new Element(
                name,
                attributes,
                Stream.concat(children.stream(), Stream.of(more)).toList());
    }

    void write(XmlWriter xml, String prefix) {
        xml.open(prefix + name, attributes.toArray(new String[0]));
        children.forEach(child -> child.write(xml, prefix));
        xml.close();
    }
}
