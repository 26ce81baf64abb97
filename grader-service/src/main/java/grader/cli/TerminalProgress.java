package grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import grader.bulk.Progress;
import java.io.PrintStream;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, when a person is watching. */
final class TerminalProgress implements Progress, AutoCloseable {
    /** A bar wider than the terminal wraps, and then takes a new line at each step. */
    private static final int WIDTH = 48;

    private static final int REFRESH_MILLISECONDS = 100;

    private final Streams streams;
    private final boolean watched;
    private @Nullable ProgressBar bar;

    @SuppressWarnings("SystemConsoleNull") // Java 17 has no other way to tell a terminal.
    TerminalProgress(Streams streams) {
        this.streams = streams;
        this.watched = System.console() != null;
    }

    @Override
    public synchronized void gradedOneOf(int total) {
        if (watched && bar == null) {
            bar = new ProgressBarBuilder()
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(REFRESH_MILLISECONDS)
                    .setMaxRenderedLength(WIDTH)
                    .setConsumer(new ConsoleProgressBarConsumer(new PrintStream(streams.err(), true, UTF_8), WIDTH))
                    .build();
        }
        if (bar != null) {
            bar.step();
        }
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
        }
    }
}
