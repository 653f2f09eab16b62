package secco.stores.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** How a file's bytes stand for characters: a character set, and perhaps a byte-order mark, which is no part of the text. */
record Encoding(Charset charset, boolean marked) {
    static final Encoding PLAIN = new Encoding(UTF_8, false);

    private static final String MARK = "\uFEFF";
    private static final char REPLACEMENT = '\uFFFD';
    private static final int SAMPLE = 4096;

    /**
     * Some bytes as text.
     *
     * @param fault where the first replacement character stands for bytes that could not be read; -1 if none does
     */
    record Decoded(Encoding encoding, String text, int fault) {
        String problem() {
            return encoding.isPlain()
                    ? "this character is not in UTF-8, and the file as a whole is not in Windows-1252 either"
                    : "this character is not in " + encoding.charset + ", which the file begins in";
        }
    }

    boolean isPlain() {
        return !marked && charset.equals(UTF_8);
    }

    /** A mark decides, or else the zeros of UTF-16. Otherwise it is UTF-8, or Windows-1252 if no part of it is UTF-8. */
    static Decoded decode(byte[] bytes) {
        Encoding encoding = evidentIn(bytes);
        Decoded decoded = encoding.read(bytes);
        if (decoded.fault >= 0
                && encoding.isPlain()
                && decoded.text.chars().allMatch(c -> c < 0x80 || c == REPLACEMENT)) {
            Decoded western = new Encoding(Charset.forName("windows-1252"), false).read(bytes);
            return western.fault < 0 ? western : decoded;
        }
        return decoded;
    }

    private static Encoding evidentIn(byte[] bytes) {
        if (bytes.length > 1 && bytes[0] > 0 && bytes[1] != 0) {
            return PLAIN;
        }
        // The mark of UTF-32LE begins with that of UTF-16LE.
        return Stream.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE)
                .map(charset -> new Encoding(charset, true))
                .filter(encoding -> encoding.begins(bytes))
                .findFirst()
                .or(() -> unmarkedUtf16(bytes))
                .orElse(PLAIN);
    }

    /** Most of any theory or model is ASCII, of which UTF-16 makes every other byte zero. */
    private static Optional<Encoding> unmarkedUtf16(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        return Math.abs(zeros[0] - zeros[1]) * 8 > length
                ? Optional.of(new Encoding(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE, false))
                : Optional.empty();
    }

    private byte[] mark() {
        return marked ? MARK.getBytes(charset) : new byte[0];
    }

    private boolean begins(byte[] bytes) {
        return bytes.length >= mark().length && Arrays.equals(mark(), Arrays.copyOf(bytes, mark().length));
    }

    private Decoded read(byte[] bytes) {
        int start = mark().length;
        String text = new String(bytes, start, bytes.length - start, charset);
        if (text.indexOf(REPLACEMENT) < 0) {
            return new Decoded(this, text, -1);
        }
        CharBuffer sound = CharBuffer.allocate(bytes.length);
        boolean malformed = charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes, start, bytes.length - start), sound, true)
                .isError();
        return new Decoded(this, text, malformed ? sound.position() : -1);
    }

    /**
     * Bytes that read back as the text. If this encoding has none, as Windows-1252 has none for {@code ∧}, they are UTF-8
     * with a mark, by which the editor that chose it will know.
     */
    byte[] encode(String text) {
        byte[] bytes = (marked ? MARK + text : text).getBytes(charset);
        return marked || charset.equals(UTF_8) || decode(bytes).text.equals(text)
                ? bytes
                : new Encoding(UTF_8, true).encode(text);
    }
}
