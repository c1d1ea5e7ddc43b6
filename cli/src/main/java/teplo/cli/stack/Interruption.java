package teplo.cli.stack;

import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileLockInterruptionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * While it is open, Ctrl-C and SIGTERM interrupt the thread that opened it, and the JVM waits for that thread to tidy
 * up and close it.
 */
final class Interruption {
    private final CountDownLatch closed = new CountDownLatch(1);

    Interruption() {
        Thread owner = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (closed.getCount() > 0) {
                owner.interrupt();
                try {
                    closed.await(2, TimeUnit.MINUTES);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
            }
        }));
    }

    void close() {
        closed.countDown();
    }

    /** Work that waits for processes. */
    interface Work {
        void run() throws IOException, InterruptedException;
    }

    /** Runs tidying that may be repeated, and repeats it if the one interrupt that a signal causes cuts it short. */
    static void finish(Work tidying) throws IOException, InterruptedException {
        try {
            tidying.run();
        } catch (InterruptedException | ClosedChannelException | FileLockInterruptionException e) {
            Thread.interrupted();
            tidying.run();
        }
    }
}
