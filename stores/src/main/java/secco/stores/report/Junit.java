package secco.stores.report;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import secco.stores.Status;
import secco.stores.format.Origin;
import secco.stores.text.Diagnostic;

/** A verdict as JUnit XML: a suite for each theory, a test for each rule, and an error for each mistake outside those. */
public final class Junit {
    private static final String MISTAKES = "(mistakes)";

    /** @param outcome the element that says how it did not pass, or nothing */
    private record Case(
            String suite, String name, long millis, List<String> place, String outcome, String message, String body) {}

    private final XMLStreamWriter xml;

    private Junit(XMLStreamWriter xml) {
        this.xml = xml;
    }

    public static String of(Verdict verdict) {
        List<Row> rules = verdict.report().rules();
        Set<String> told = verdict.failures().stream()
                .flatMap(row -> Stream.ofNullable(row.reason()))
                .collect(Collectors.toSet());
        List<Case> cases = Stream.concat(
                        rules.stream()
                                .filter(row -> row.status() != Status.AXIOM || verdict.fails(row))
                                .map(row -> test(row, verdict)),
                        verdict.mistakes().stream()
                                .filter(mistake -> !told.contains(mistake.toString()))
                                .map(Junit::error))
                .toList();
        StringWriter text = new StringWriter();
        try {
            new Junit(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).document(cases);
        } catch (XMLStreamException impossible) {
            throw new IllegalStateException(impossible);
        }
        return text + "\n";
    }

    private static Case test(Row row, Verdict verdict) {
        Origin origin = row.origin();
        List<String> lines = new ArrayList<>(row.details());
        if (row.status() != Status.UNSUPPORTED && row.reason() != null) {
            lines.add(row.reason());
        }
        boolean fails = verdict.fails(row);
        String since = verdict.was(row)
                .map(old -> (fails ? ", but " : ", and ") + old.word() + " in the baseline")
                .orElse("");
        return new Case(
                row.theory(),
                row.name(),
                row.millis(),
                origin == null ? List.of() : place(origin.file(), origin.line()),
                fails ? "failure" : row.status().isEstablished() ? "" : "skipped",
                row.status().word() + since,
                String.join("\n", lines));
    }

    private static Case error(Diagnostic mistake) {
        String name = mistake.file() + ":" + mistake.line() + ":" + mistake.column();
        return new Case(
                MISTAKES,
                name,
                0,
                place(mistake.file(), mistake.line()),
                "error",
                mistake.message(),
                mistake.toString());
    }

    private static List<String> place(String file, int line) {
        return List.of(file, Integer.toString(line));
    }

    private void document(List<Case> cases) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open(0, "testsuites");
        totals("secco", cases);
        Map<String, List<Case>> suites =
                cases.stream().collect(Collectors.groupingBy(Case::suite, LinkedHashMap::new, Collectors.toList()));
        for (Map.Entry<String, List<Case>> suite : suites.entrySet()) {
            open(1, "testsuite");
            totals(suite.getKey(), suite.getValue());
            for (Case test : suite.getValue()) {
                testcase(test);
            }
            close(1);
        }
        close(0);
        xml.close();
    }

    private void totals(String name, Collection<Case> cases) throws XMLStreamException {
        attribute("name", name);
        attribute("tests", Integer.toString(cases.size()));
        attribute("failures", count(cases, "failure"));
        attribute("errors", count(cases, "error"));
        attribute("skipped", count(cases, "skipped"));
        attribute("time", seconds(cases.stream().mapToLong(Case::millis).sum()));
    }

    private void testcase(Case test) throws XMLStreamException {
        open(2, "testcase");
        attribute("classname", test.suite);
        attribute("name", test.name);
        attribute("time", seconds(test.millis));
        if (!test.place.isEmpty()) {
            attribute("file", test.place.get(0));
            attribute("line", test.place.get(1));
        }
        if (!test.outcome.isEmpty()) {
            xml.writeStartElement(test.outcome);
            attribute("message", test.message);
            xml.writeCharacters(legal(test.body));
            xml.writeEndElement();
        } else if (!test.body.isEmpty()) {
            xml.writeStartElement("system-out");
            xml.writeCharacters(legal(test.body));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private void open(int depth, String element) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeStartElement(element);
    }

    private void close(int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeEndElement();
    }

    private void attribute(String name, String value) throws XMLStreamException {
        xml.writeAttribute(name, legal(value));
    }

    private static String count(Collection<Case> cases, String outcome) {
        return Long.toString(
                cases.stream().filter(test -> test.outcome.equals(outcome)).count());
    }

    private static String seconds(long millis) {
        return BigDecimal.valueOf(millis, 3).toPlainString();
    }

    /** XML cannot hold some characters even as references, so those appear as their code points. */
    private static String legal(String text) {
        return text.codePoints()
                .mapToObj(c -> (c < ' ' && c != '\n' && c != '\t')
                                || c == 0xFFFE
                                || c == 0xFFFF
                                || Character.getType(c) == Character.SURROGATE
                        ? "[U+%04X]".formatted(c)
                        : Character.toString(c))
                .collect(Collectors.joining());
    }
}
