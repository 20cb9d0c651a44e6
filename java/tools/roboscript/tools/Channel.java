package roboscript.tools;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * Reads requests from the roboscript command and sends it events, over standard input and output.
 * Open it before Robocode replaces the standard streams.
 */
final class Channel {
    /** Tells events apart from anything else that the JVM writes to standard output. */
    private static final String EVENT_PREFIX = "@roboscript ";
    private static final long SHUTDOWN_TIMEOUT_MILLIS = 5000;

    private final OutputStream output = new FileOutputStream(FileDescriptor.out);
    private final BufferedReader input =
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    private final BlockingQueue<String> requests = new LinkedBlockingQueue<>();

    static Channel open() {
        Channel channel = new Channel();
        System.setOut(channel.logStream());
        System.setErr(channel.logStream());
        startDaemon(channel::readRequests);
        return channel;
    }

    Request nextRequest() throws InterruptedException, IOException {
        return new Request(requests.take());
    }

    synchronized void send(Json event) {
        try {
            output.write((EVENT_PREFIX + event + "\n").getBytes(StandardCharsets.US_ASCII));
        } catch (IOException commandIsGone) {
            // The command has closed our input too, so readRequests is about to end this process.
        }
    }

    void send(String event, String text) {
        send(Json.event(event).with("text", text));
    }

    void sendError(Throwable error) {
        StringWriter trace = new StringWriter();
        error.printStackTrace(new PrintWriter(trace));
        send("error", trace.toString());
    }

    /** Returns a stream that sends what is printed to it as log events. */
    private PrintStream logStream() {
        return new PrintStream(new ByteArrayOutputStream() {
            @Override
            public synchronized void flush() {
                if (size() > 0) {
                    send("log", toString());
                    reset();
                }
            }
        }, true);
    }

    /**
     * Queues each request, which ends with an empty line. Exits when the input closes, even in
     * mid-battle, so that a killed command leaves no JVM behind.
     */
    private void readRequests() {
        try {
            StringBuilder request = new StringBuilder();
            for (String line = input.readLine(); line != null; line = input.readLine()) {
                request.append(line).append('\n');
                if (line.isEmpty()) {
                    requests.add(request.toString());
                    request.setLength(0);
                }
            }
        } catch (IOException error) {
            sendError(error);
        }
        exit();
    }

    static void exit() {
        startDaemon(Channel::haltAfterTimeout);
        System.exit(0);
    }

    /** Ends the process even if a shutdown hook hangs. */
    private static void haltAfterTimeout() {
        try {
            Thread.sleep(SHUTDOWN_TIMEOUT_MILLIS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        Runtime.getRuntime().halt(0);
    }

    private static void startDaemon(Runnable work) {
        Thread thread = new Thread(work, "RoboScript channel");
        thread.setDaemon(true);
        thread.start();
    }
}
