package secco.vdm;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files of a VDM-SL model, and how to read them.
 *
 * @param files at least one; the first gives the theories their names
 * @param listing the obligations that VDMJ printed, if they are to stand in place of Secco's own
 */
public record Model(
        List<Path> files, Release release, @Nullable Path listing) {
    /** The dialect of VDM-SL. */
    public enum Release {
        VDM10,
        CLASSIC
    }

    public Model {
        files = List.copyOf(files);
        if (files.isEmpty()) {
            throw new IllegalArgumentException("a model has at least one file");
        }
    }
}
