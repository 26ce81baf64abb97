package grader.cli;

import java.io.InputStream;
import java.io.OutputStream;

/** The standard streams of a command, as bytes. */
record Streams(InputStream in, OutputStream out, OutputStream err) {}
