package dev.fletch.engine.format.internal.read;

import dev.fletch.engine.InputException;
import dev.fletch.engine.format.Key;
import dev.fletch.engine.format.internal.DeclarationEntries;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.InputLimits;
import dev.fletch.engine.internal.Spaces;
import java.io.StringReader;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads a free algebra or a G-algebra in SymbolicData's XML. Nothing outside the text is ever fetched. */
public final class SymbolicDataReader {
    // The degree up to which the entry was once computed says nothing of the algebra.
    private static final Set<String> REMARKS = Set.of("uptodeg", "comment", "changelog");

    private final IndexedText source;
    private final XMLStreamReader xml;
    // Whether the basis of a G-algebra generates a two-sided ideal, which the file does not say.
    private final boolean twoSided;
    private final DeclarationEntries entries = new DeclarationEntries();
    private final Set<String> seen = new HashSet<>();

    private SymbolicDataReader(IndexedText source, XMLStreamReader xml, boolean twoSided) {
        this.twoSided = twoSided;
        this.source = source;
        this.xml = xml;
    }

    /** Reads text whose lines end in line feeds. The ideal of a G-algebra is a left one, unless named two-sided. */
    public static DeclarationEntries read(String text, @Nullable String side) {
        IndexedText source = new IndexedText(text);
        if (side != null && !side.equals("left") && !side.equals("two-sided")) {
            throw source.error(
                    0,
                    "An entry has no ideal named " + Excerpts.brief(side)
                            + "; that of a G-algebra is left or two-sided");
        }
        int doctype = text.indexOf("<!DOCTYPE");
        if (doctype >= 0) {
            int end = text.indexOf('>', doctype);
            if (end < 0 || text.substring(doctype, end).contains("[")) {
                throw source.error(doctype, "A DOCTYPE that may declare entities is not read; remove it");
            }
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        try {
            String read = withoutProlog(text, doctype);
            return new SymbolicDataReader(
                            source, factory.createXMLStreamReader(new StringReader(read)), "two-sided".equals(side))
                    .document();
        } catch (XMLStreamException e) {
            Location at = e.getLocation();
            String message = String.valueOf(e.getMessage());
            int start = message.indexOf("Message: ");
            String reason = Spaces.strip(message.substring(start < 0 ? 0 : start + "Message: ".length()));
            throw source.error(
                    at == null ? 0 : source.position(at.getLineNumber(), at.getColumnNumber()),
                    "This is not well-formed XML: " + reason.substring(0, Math.min(reason.length(), 200)));
        }
    }

    // The text is decoded already, and a blank line before the declaration is a common slip. Places stay the same.
    private static String withoutProlog(String text, int doctype) {
        int start = Spaces.skip(text, 0, text.length());
        int declared = text.startsWith("<?xml", start) ? text.indexOf('>', start) + 1 : start;
        int typed = doctype < 0 ? 0 : text.indexOf('>', doctype) + 1;
        char[] chars = text.substring(0, Math.max(declared, typed)).toCharArray();
        for (int at = 0; at < chars.length; at++) {
            if (chars[at] != '\n' && (at < declared || at >= doctype)) {
                chars[at] = ' ';
            }
        }
        return new String(chars).concat(text.substring(chars.length));
    }

    private DeclarationEntries document() throws XMLStreamException {
        String root = nextChild();
        if (!"freealgebra".equals(root) && !"galgebra".equals(root)) {
            throw unexpected("FREEALGEBRA or GAlgebra");
        }
        DeclarationItem head = here();
        Key shape = "galgebra".equals(root) ? Key.PBW : Key.GENERATORS;
        for (String name = nextChild(); name != null; name = nextChild()) {
            if (REMARKS.contains(name)) {
                skipElement();
            } else if (!seen.add(name)) {
                throw here().error("Found a second <" + xml.getLocalName() + ">");
            } else {
                part(name, shape);
            }
        }
        while (xml.hasNext()) {
            xml.next();
        }
        if (!entries.has(shape)) {
            throw head.error("Expected <vars> in this element, but there is none");
        }
        return entries;
    }

    private void part(String name, Key shape) throws XMLStreamException {
        if (name.equals("vars")) {
            DeclarationItem list = content();
            list.saying(list.text().replace('\n', ' ')).splitInto(entries.open(shape), shape);
        } else if (name.equals("parameters")) {
            DeclarationItem list = content();
            if (!list.text().isEmpty()) {
                entries.open(Key.FIELD).add(list.saying("Q(" + list.text().replace('\n', ' ') + ")"));
            }
        } else if (name.equals("basis")) {
            for (String child = nextChild(); child != null; child = nextChild()) {
                if (!child.equals("ncpoly") && !child.equals("poly")) {
                    throw unexpected("ncpoly");
                }
                DeclarationItem generator = content();
                boolean left = shape == Key.PBW && !twoSided;
                if (left && entries.oneSided() == null) {
                    entries.notes().add("The elements generate a left ideal; take two-sided by name for the other");
                    entries.markOneSided(
                            generator.saying(
                                    "To SymbolicData this is a left ideal, whose quotient is no algebra; ask for its left basis, or take two-sided by name"));
                }
                entries.open(left ? Key.ELEMENTS : Key.RELATIONS).add(generator);
            }
        } else if (name.equals("commutators") && shape == Key.PBW) {
            for (String child = nextChild(); child != null; child = nextChild()) {
                commutator(child);
            }
        } else {
            throw unexpected("vars, parameters, basis, uptoDeg or Comment");
        }
    }

    // As in Singular, snd*fst = C*fst*snd + D.
    private void commutator(String name) throws XMLStreamException {
        String first = xml.getAttributeValue(null, "fst");
        String second = xml.getAttributeValue(null, "snd");
        if (!name.equals("commutator") || first == null || second == null) {
            throw unexpected("commutator with the attributes fst and snd");
        }
        DeclarationItem place = here();
        Map<String, String> parts = new HashMap<>();
        for (String child = nextChild(); child != null; child = nextChild()) {
            if ((!child.equals("c") && !child.equals("d")) || parts.containsKey(child)) {
                throw unexpected("C or D, once each");
            }
            parts.put(child, content().text().replace('\n', ' '));
        }
        entries.open(Key.COMMUTATION)
                .add(place.saying(second + "*" + first + " = (" + parts.getOrDefault("c", "1") + ")*" + first + "*"
                        + second + " + (" + parts.getOrDefault("d", "0") + ")"));
    }

    /** Goes to the next child and returns its name in lower case, or to the parent's end and returns null. */
    private @Nullable String nextChild() throws XMLStreamException {
        while (true) {
            int before = position();
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return xml.getLocalName().toLowerCase(Locale.ROOT);
            }
            if (event == XMLStreamConstants.END_ELEMENT) {
                return null;
            }
            if (xml.hasText()
                    && event != XMLStreamConstants.COMMENT
                    && !Spaces.strip(xml.getText()).isEmpty()) {
                throw source.error(
                        before, "Expected an element, but found " + Excerpts.quote(Spaces.strip(xml.getText())));
            }
        }
    }

    private DeclarationItem content() throws XMLStreamException {
        int from = position();
        String text = xml.getElementText();
        return source.text.startsWith(text, from)
                ? source.item(from, from + text.length())
                : source.saying(from, Spaces.strip(text).replace('\n', ' '));
    }

    private void skipElement() throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            if (depth > InputLimits.NESTING) {
                throw here().error("Elements are nested deeper than the limit of " + InputLimits.NESTING);
            }
        }
    }

    private InputException unexpected(String expected) {
        return source.error(
                Math.max(0, source.text.lastIndexOf('<', position() - 1)),
                "Expected the element " + expected + ", but found <" + Excerpts.brief(xml.getLocalName()) + ">");
    }

    private DeclarationItem here() {
        return source.saying(position(), "");
    }

    private int position() {
        Location at = xml.getLocation();
        return source.position(at.getLineNumber(), at.getColumnNumber());
    }
}
