package secco.stores.text;

import java.nio.file.Path;
import java.util.List;

/** A process that adds one to the number in a file, some number of times. */
final class Counter {
    private Counter() {}

    public static void main(String[] arguments) throws Exception {
        System.out.println("ready");
        System.in.read();
        for (int i = Integer.parseInt(arguments[1]); i > 0; i--) {
            increment(Path.of(arguments[0]));
        }
    }

    static void increment(Path file) throws BadInput {
        FolderLock.holding(List.of(file), () -> {
            Source source = Source.read(file);
            source.withText(Integer.toString(Integer.parseInt(source.text()) + 1))
                    .write();
            return source;
        });
    }
}
