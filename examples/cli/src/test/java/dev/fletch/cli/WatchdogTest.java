package dev.fletch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class WatchdogTest {
    @Test
    void aJobThatHeedsNeitherLimitsNorInterruptsIsGivenUpWithWhatItFinished() throws IOException {
        Semaphore release = new Semaphore(0);
        Command stuck = new Command() {
            @Override
            public String summary() {
                return "Hangs.";
            }

            @Override
            public void run(Job job) throws IOException {
                job.report().data("first", job.declaration().listNames().size());
                release.acquireUninterruptibly();
                job.report().data("second", 2);
            }
        };
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PrintStream err = new PrintStream(out, true, StandardCharsets.UTF_8);
        Arguments arguments =
                new Arguments(Map.of(Option.JSON, List.of(), Option.TIMEOUT, List.of("0.001")), List.of("-"));
        InputStream in = new ByteArrayInputStream("generators: x".getBytes(StandardCharsets.UTF_8));
        int status = new JobRunner(stuck, arguments, in, out, err, new Terminal(err, false)).run();
        release.release();
        assertThat(status).isEqualTo(3);
        assertThat(out.toString(StandardCharsets.UTF_8))
                .isEqualTo("{\"file\":\"-\",\"complete\":false,\"certified\":true,\"stopped\":\"time\",\"first\":0}\n");
    }
}
