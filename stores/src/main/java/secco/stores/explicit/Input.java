package secco.stores.explicit;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** Reads what an {@link Output} wrote. Other bytes may end in any runtime exception. */
public final class Input {
    private final byte[] bytes;
    private int position;

    public Input(byte[] bytes) {
        this.bytes = bytes;
    }

    public long wideNumber() {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[position++];
            number |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }

    public int number() {
        return Math.toIntExact(wideNumber());
    }

    public boolean flag() {
        return number() != 0;
    }

    public String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    public byte[] bytes() {
        int length = number();
        position += length;
        return Arrays.copyOfRange(bytes, position - length, Objects.checkIndex(position, bytes.length + 1));
    }

    public <T> List<T> list(Supplier<T> read) {
        List<T> items = new ArrayList<>();
        listInto(items, read);
        return items;
    }

    /** Each item is added as it is read, so that the next can refer to it. */
    <T> void listInto(List<T> items, Supplier<T> read) {
        for (int left = number(); left > 0; left--) {
            items.add(read.get());
        }
    }
}
