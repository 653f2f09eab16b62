package secco.ui;

import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.SVGPath;
import org.jspecify.annotations.Nullable;
import secco.stores.Status;
import secco.tactics.draft.Mark;

/** The small pictures of statuses and marks. Each has a shape of its own, so that colour is never the only difference. */
enum Sign {
    DIAMOND("M7 1.5 12.5 7 7 12.5 1.5 7Z"),
    TICK("M2 7.5 5.5 11 12 3"),
    WAVES("M1.5 5.5Q4.25 2 7 5T12.5 4.5M1.5 10Q4.25 6.5 7 9.5T12.5 9"),
    HOURGLASS("M3.5 2H10.5L3.5 12H10.5Z"),
    RING("M2 7A5 5 0 1 0 12 7A5 5 0 1 0 2 7Z"),
    CROSS("M3 3 11 11M11 3 3 11"),
    BOLT("M8.5 1.5 3.5 8 10.5 6 5.5 12.5"),
    BARRED("M2 7A5 5 0 1 0 12 7A5 5 0 1 0 2 7ZM3.5 10.5 10.5 3.5"),
    DOTS("M2.5 7H3M6.75 7H7.25M11 7H11.5");

    private final String path;

    Sign(String path) {
        this.path = path;
    }

    /** Null stands for a rule that has not been checked yet. */
    static Node of(@Nullable Status status) {
        if (status == null) {
            return DOTS.draw("not checked yet");
        }
        Sign sign = switch (status) {
            case AXIOM -> DIAMOND;
            case PROVED -> TICK;
            case RIGOROUS -> WAVES;
            case CONDITIONAL -> HOURGLASS;
            case OPEN -> RING;
            case BROKEN -> CROSS;
            case REFUTED -> BOLT;
            case UNSUPPORTED -> BARRED;
        };
        return sign.draw(status.word());
    }

    /** @param oracular whether the line takes an oracle's word */
    static Node of(Mark.@Nullable State state, boolean oracular) {
        if (state == null) {
            return DOTS.draw("not checked yet");
        }
        return switch (state) {
            case KNOWN -> oracular ? WAVES.draw("by an oracle") : TICK.draw("known");
            case WAITING -> HOURGLASS.draw("waiting");
            case GOAL -> RING.draw("goal");
            case BROKEN -> CROSS.draw("broken");
        };
    }

    /** A bolt has the colour of a cross. */
    private Node draw(String meaning) {
        SVGPath shape = Look.styled(
                new SVGPath(), "sign", (this == BOLT ? CROSS : this).name().toLowerCase(Locale.ROOT));
        shape.setContent(path);
        StackPane frame = new StackPane(shape);
        frame.setMinSize(16, 16);
        frame.setMaxSize(16, 16);
        frame.setAccessibleText(meaning);
        return frame;
    }
}
