package org.unscramble.env.input.drawings;

import java.io.IOException;
import java.io.Reader;
import java.util.MissingResourceException;
import java.util.StringJoiner;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.Notation;
import org.unscramble.env.input.TestCase;
import org.unscramble.env.input.TestSetReader;
import org.unscramble.env.input.text.Warnings;

/** Reads a pack of levels in XML: each Level element has an Id, and an L element for each row. */
public final class SlcReader implements TestSetReader {
    private final XMLStreamReader xml;
    private final Warnings warnings;
    private final long firstId;
    private long count;

    public SlcReader(Reader text, Warnings warnings, long firstId) throws IOException {
        this.firstId = firstId;
        this.warnings = warnings;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        // A pack must not be able to read other files, or to grow without limit.
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            this.xml = factory.createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    @Override
    public String layout() {
        return "an .slc pack of levels";
    }

    @Override
    public @Nullable TestCase next() throws IOException {
        try {
            while (xml.hasNext()) {
                xml.next();
                if (opens("Level")) {
                    return level();
                }
                if (opens("L")) {
                    warnings.note(
                            "line " + xml.getLocation().getLineNumber() + " is skipped, since its row is in no Level");
                }
            }
            return null;
        } catch (XMLStreamException | MissingResourceException e) {
            // The JDK's parser lacks the text of some of its own complaints.
            throw malformed(e);
        }
    }

    private TestCase level() throws XMLStreamException {
        long line = xml.getLocation().getLineNumber();
        String id = Long.toString(firstId + count++);
        for (int attribute = 0; attribute < xml.getAttributeCount(); attribute++) {
            if (xml.getAttributeLocalName(attribute).equalsIgnoreCase("Id")
                    && !xml.getAttributeValue(attribute).isBlank()) {
                id = xml.getAttributeValue(attribute).strip();
            }
        }
        StringJoiner rows = new StringJoiner("\n");
        for (int depth = 1; depth > 0; ) {
            xml.next();
            if (opens("L")) {
                String row = xml.getElementText();
                if (rows.length() <= Notation.MAX_TEXT) {
                    rows.add(row);
                }
            } else {
                depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
            }
        }
        return rows.length() > Notation.MAX_TEXT
                ? TestCase.unreadable(id, line, "the level is too long; the limit is 64 KiB")
                : new TestCase(id, line, TestCase.Kind.STATE, rows.toString(), null);
    }

    private boolean opens(String element) {
        return xml.isStartElement() && xml.getLocalName().equalsIgnoreCase(element);
    }

    private static IOException malformed(Exception failure) {
        String place = failure instanceof XMLStreamException wrong && wrong.getLocation() != null
                ? " on line " + wrong.getLocation().getLineNumber()
                : "";
        String cause = String.valueOf(failure.getMessage()).replaceFirst("(?s).*Message: ", "");
        return new IOException("its XML is broken" + place + " (DTDs and their entities are off): " + cause, failure);
    }
}
