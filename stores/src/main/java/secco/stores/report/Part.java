package secco.stores.report;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import secco.stores.Shard;

/**
 * A shard's part in a run.
 *
 * @param run the same for shards that belong together
 * @param total how many rules all of them answer for
 * @param positions where its own stand among those, counting from 0
 */
public record Part(Shard shard, String run, int total, List<Integer> positions) {
    /** The task is some texts that say what is being done and to what, in a way that holds on any machine */
    public static <T> Part of(Shard shard, List<String> task, List<T> all, Predicate<T> own) {
        byte[] bytes = String.join("\0", task).replace("\r", "").getBytes(StandardCharsets.UTF_8);
        List<Integer> positions = IntStream.range(0, all.size())
                .filter(position -> own.test(all.get(position)))
                .boxed()
                .toList();
        return new Part(shard, UUID.nameUUIDFromBytes(bytes).toString(), all.size(), positions);
    }
}
