package secco.stores.cache;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/**
 * Sixty-four bits that stand for some texts and numbers. They guard against accident and not against forgery, which is the
 * kernel's business. So two checksums do, and they spare a short check the time that Java's cryptography takes to start.
 */
final class Digest {
    private final Checksum high = new CRC32();
    private final Checksum low = new CRC32C();

    Digest add(String text) {
        return add(text.length()).add(text.getBytes(StandardCharsets.UTF_8));
    }

    Digest add(long number) {
        return add(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
    }

    Digest add(boolean flag) {
        return add(flag ? 1 : 0);
    }

    private Digest add(byte[] bytes) {
        high.update(bytes);
        low.update(bytes);
        return this;
    }

    long value() {
        return high.getValue() << Integer.SIZE | low.getValue();
    }
}
