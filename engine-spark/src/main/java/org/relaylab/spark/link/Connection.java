package org.relaylab.spark.link;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;

/**
 * One end of the socket between relaylab and the driver. Standard output would not do, since Spark's scripts and the
 * JVM print there too; nor would the channel's streams, since on Java 17 a read of one blocks writes to the other.
 */
public final class Connection implements AutoCloseable {
    private final SocketChannel channel;

    /** Takes over a connected channel. */
    public Connection(SocketChannel channel) {
        this.channel = channel;
    }

    /** Sends a message. Any thread may call it. */
    public void send(Message message) {
        forward(Bytes.of(message));
    }

    /** Sends a message that is already in bytes. If the other end is gone, {@link #receive} is the one to say so. */
    public synchronized void forward(byte[] message) {
        ByteBuffer frame = ByteBuffer.allocate(Integer.BYTES + message.length)
                .putInt(message.length)
                .put(message)
                .flip();
        try {
            while (frame.hasRemaining()) {
                channel.write(frame);
            }
        } catch (IOException gone) {
            close();
        }
    }

    /**
     * Waits for the next message.
     *
     * @throws IOException once either end has closed
     */
    public Message receive() throws IOException {
        return Bytes.read(read(read(Integer.BYTES).getInt(0)).array(), Message.class);
    }

    private ByteBuffer read(int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes) < 0) {
                throw new EOFException();
            }
        }
        return bytes;
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException ignored) {
            // It is of no more use either way.
        }
    }
}
