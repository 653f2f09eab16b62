package secco.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;
import secco.stores.Shard;
import secco.stores.report.Part;

/** The option that splits {@code check} and {@code prove} between machines. */
final class ShardOption {
    static final class Reader implements ITypeConverter<Shard> {
        @Override
        public Shard convert(String text) {
            String[] numbers = text.matches("[0-9]{1,9}/[0-9]{1,9}") ? text.split("/", -1) : new String[] {"0", "0"};
            try {
                return new Shard(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]));
            } catch (IllegalArgumentException refused) {
                throw new TypeConversionException(refused.getMessage() + ", and not '" + text + "'");
            }
        }
    }

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            converter = Reader.class,
            description = "Do only the Ith of N shares of the work. See secco merge.")
    @Nullable
    Shard shard;

    /** Its part in a command, whose input is known by some texts. */
    static <T> Part part(Shard shard, RunOptions options, List<String> input, List<T> all, Predicate<T> own) {
        List<String> task = new ArrayList<>(input);
        task.add(options.commandLine().getCommandName());
        task.add(Boolean.toString(options.oracles()));
        return Part.of(shard, task, all, own);
    }
}
