package secco.stores.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TypographyTest {
    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(
                        "e",
                        "=",
                        " ",
                        "\n",
                        "\r",
                        "--",
                        "-",
                        "\"",
                        "'",
                        "\\",
                        "$",
                        "notation",
                        "or",
                        "∧",
                        "𝔹",
                        "\u2126",
                        "\u0301",
                        "\u0338",
                        "\u20DD",
                        "\u00A0",
                        "\u200B",
                        "\u200D",
                        "\uFEFF",
                        "\u1100",
                        "\u1161")
                .list()
                .ofMaxSize(16)
                .map(pieces -> String.join("", pieces));
    }

    @Property(seed = "1", tries = 3000)
    void whatIsReadIsWrittenBackAsItWasAndKeepsItsLines(@ForAll("texts") String text) {
        Typography typography = Typography.of(text);
        String plain = typography.applyTo(text);
        assertEquals(text, typography.restore(plain));
        assertEquals(text.lines().count(), plain.lines().count());
        typography.doubts(plain).forEach(doubt -> assertTrue(Typography.isElusive(plain.codePointAt(doubt.offset()))));
    }

    @Property(seed = "1", tries = 3000)
    void bytesThatCanBeReadAreWrittenBackAsTheyWere(@ForAll byte[] bytes) {
        Encoding.Decoded decoded = Encoding.decode(bytes);
        if (decoded.fault() < 0) {
            assertArrayEquals(bytes, decoded.encoding().encode(decoded.text()));
        }
    }
}
