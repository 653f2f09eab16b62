package secco.stores.cache;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;

/** The code that is running, which is Secco and its plugins, known by the names, sizes and dates of the files on the class path. */
final class Build {
    static final long DIGEST = digest(System.getProperty("java.class.path", ""));

    private Build() {}

    /** The launcher lists some jars twice, and not the same ones for each command. */
    static long digest(String classPath) {
        Digest digest = new Digest();
        new TreeSet<>(List.of(classPath.split(File.pathSeparator, -1))).forEach(entry -> add(new File(entry), digest));
        return digest.value();
    }

    private static void add(File file, Digest digest) {
        File[] inside = file.listFiles();
        if (inside == null) {
            digest.add(file.getName()).add(file.length()).add(file.lastModified());
            return;
        }
        Arrays.sort(inside);
        for (File part : inside) {
            // A folder of classes may hold much else, even the store.
            if (part.getName().endsWith(".class")
                    || file.getName().equals("services")
                    || (!part.getName().contains(".") && Files.isDirectory(part.toPath(), LinkOption.NOFOLLOW_LINKS))) {
                add(part, digest);
            }
        }
    }
}
