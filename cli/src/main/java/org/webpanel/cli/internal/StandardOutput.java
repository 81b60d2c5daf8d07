package org.webpanel.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Standard output that remembers why a write failed, which {@code System.out} does not. */
final class StandardOutput extends OutputStream {
    private final OutputStream stream = new FileOutputStream(FileDescriptor.out);
    private volatile @Nullable IOException failure;

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            if (failure == null) {
                stream.write(bytes, offset, length);
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    /** Says why output was lost. A reader that stops early, as {@code head} does, has lost nothing that it wanted. */
    Optional<String> loss() {
        return Optional.ofNullable(failure)
                .map(fault -> String.valueOf(fault.getMessage()))
                .filter(reason -> !reason.toLowerCase(Locale.ROOT).contains("pipe") && !isBrokenPipe(reason));
    }

    /** Java gives no error number, and the message is in the user's language. So this breaks a pipe to compare. */
    private static boolean isBrokenPipe(String reason) {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException e) {
            return reason.equals(e.getMessage());
        }
    }
}
