package secco.stores.explicit;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.function.Consumer;

/** Numbers, texts and lists as bytes. A number takes seven bits to a byte, lowest first; the others start with their length. */
public final class Output {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    public void number(long number) {
        long rest = number;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            bytes.write((int) rest | 0x80);
        }
        bytes.write((int) rest);
    }

    public void flag(boolean flag) {
        number(flag ? 1 : 0);
    }

    public void text(String text) {
        bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    public void bytes(byte[] block) {
        number(block.length);
        bytes.writeBytes(block);
    }

    public <T> void list(Collection<T> items, Consumer<T> write) {
        number(items.size());
        items.forEach(write);
    }

    public byte[] bytes() {
        return bytes.toByteArray();
    }
}
