package dev.cobtree.suite.runner;

import dev.cobtree.output.terminal.DisplayText;
import dev.cobtree.suite.runner.Verdict.Kind;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** A run in the XML form that CI servers read. It has no times, so equal runs give equal files. */
public final class JunitXml {
  private JunitXml() {}

  public static void write(Writer out, String suite, SuiteRun run) throws IOException {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", DisplayText.printable(suite));
      xml.writeAttribute("tests", Integer.toString(run.verdicts().size()));
      xml.writeAttribute("failures", Long.toString(run.count(Kind.FAILED)));
      xml.writeAttribute("errors", Long.toString(run.count(Kind.BROKEN)));
      xml.writeAttribute("skipped", "0");
      for (Verdict verdict : run.verdicts()) {
        xml.writeCharacters("\n  ");
        writeCase(xml, suite, verdict);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    out.append(text.getBuffer()).append('\n');
  }

  private static void writeCase(XMLStreamWriter xml, String suite, Verdict verdict)
      throws XMLStreamException {
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", DisplayText.printable(suite));
    xml.writeAttribute("name", DisplayText.printable(verdict.sample()));
    xml.writeAttribute("time", "0");
    if (!verdict.passed()) {
      xml.writeStartElement(verdict.updateMends() ? "failure" : "error");
      xml.writeAttribute("message", DisplayText.printable(verdict.message()));
      xml.writeAttribute("type", "snapshot");
      xml.writeCharacters(String.join("\n", verdict.diff()));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }
}
