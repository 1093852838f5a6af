package dev.fletch.cli;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.field.Denominators;
import dev.fletch.engine.field.Scalar;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;

/** Runs a command on each file, and prints each answer as soon as it is there. A bad file costs only its own. */
final class Runner {
    private final Command command;
    private final Arguments arguments;
    private final InputStream in;
    private final Watch watch;
    private final Printer printer;

    Runner(Command command, Arguments arguments, InputStream in, OutputStream out, PrintStream err, Watch watch) {
        this.command = command;
        this.arguments = arguments;
        this.in = in;
        this.watch = watch;
        printer = arguments.has(Option.JSON)
                ? new JsonPrinter(out)
                : new TextPrinter(out, err, arguments.files().size() > 1, command.printsFile());
    }

    int run() throws IOException {
        Job.check(arguments);
        command.check(arguments);
        if (arguments.files().isEmpty()) {
            throw new UsageException("Expected a FILE, or - for standard input");
        }
        int status = Status.DONE;
        for (String file : arguments.files()) {
            status = Status.worse(status, run(file));
            if (watch.isCancelled()) {
                return Status.INTERRUPTED;
            }
        }
        return status;
    }

    private int run(String file) throws IOException {
        Report report = new Report();
        InputException error = null;
        int status = Status.BAD_INPUT;
        watch.begin();
        try (Denominators denominators = Denominators.watch()) {
            Job job = new Job(file, arguments, in, report, watch);
            command.run(job);
            job.finish();
            List<Scalar> assumed = denominators.factors();
            if (!assumed.isEmpty()) {
                report.put("assumedNonzero", "Assumed nonzero", assumed);
            }
        } catch (InputException e) {
            error = e;
        } catch (StoppedException e) {
            report.stopped(e.stop(), e.stop() == Stop.CANCELLED ? null : e.getMessage());
        } catch (OutOfMemoryError e) {
            report.stopped(Stop.MEMORY);
        } catch (IOException e) {
            error = explain(e);
        } catch (UncheckedIOException e) {
            error = explain(e.getCause() == null ? new IOException(e) : e.getCause());
        } catch (UsageException e) {
            error = new InputException(String.valueOf(e.getMessage()));
        } catch (RuntimeException | StackOverflowError e) {
            StackTraceElement[] trace = e.getStackTrace();
            error = new InputException("This is a fault in Fletch, not in the file; please report it: " + e
                    + (trace.length == 0 ? "" : " at " + trace[0]));
            status = Status.FAULT;
        } finally {
            watch.end();
        }
        if (error != null) {
            printer.error(file, error);
            return status;
        }
        // The watch ends a job that outlasts its time by interrupting it.
        if (report.stop() == Stop.CANCELLED && !watch.isCancelled()) {
            report.blame(Stop.TIME);
        }
        printer.print(file, report);
        return report.stop() == null || report.stop() == Stop.DEGREE ? Status.DONE : Status.STOPPED;
    }

    private static InputException explain(IOException e) {
        if (e instanceof NoSuchFileException) {
            return new InputException("No such file or folder: " + e.getMessage());
        }
        if (e instanceof AccessDeniedException) {
            return new InputException("Permission denied: " + e.getMessage());
        }
        return new InputException("Cannot use the file: " + e.getMessage());
    }
}
