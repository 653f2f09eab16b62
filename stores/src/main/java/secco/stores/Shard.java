package secco.stores;

import java.util.List;
import java.util.stream.IntStream;

/** One of several runs that divide some work between them without a word to each other. They count from 1. */
public record Shard(int index, int count) {
    public static final int MOST = 10_000;

    public Shard {
        if (index < 1 || index > count || count > MOST) {
            throw new IllegalArgumentException("a shard is I/N with 1 ≤ I ≤ N ≤ " + MOST + ", such as 2/4");
        }
    }

    /** Its share of items that are dealt out in turn. Neighbours tend to be equally hard, and so go to different shards. */
    public <T> List<T> deal(List<T> items) {
        return IntStream.iterate(index - 1, i -> i < items.size(), i -> i + count)
                .mapToObj(items::get)
                .toList();
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
