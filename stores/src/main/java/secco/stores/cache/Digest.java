package secco.stores.cache;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The first 64 bits of the SHA-256 of some texts and numbers. If those start with a secret, only its holder can compute them. */
final class Digest {
    private final MessageDigest hash;

    Digest() {
        try {
            this.hash = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException everyJdkHasIt) {
            throw new IllegalStateException(everyJdkHasIt);
        }
    }

    Digest add(String text) {
        return add(text.getBytes(StandardCharsets.UTF_8));
    }

    Digest add(long number) {
        hash.update(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
        return this;
    }

    Digest add(boolean flag) {
        return add(flag ? 1 : 0);
    }

    Digest add(byte[] bytes) {
        add(bytes.length);
        hash.update(bytes);
        return this;
    }

    /** It can be asked once. */
    long value() {
        return ByteBuffer.wrap(hash.digest()).getLong();
    }
}
