package org.cierzo.cli.internal;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cierzo.app.json.Json;
import org.cierzo.app.operations.Operation;
import org.cierzo.app.tasks.Task;
import org.cierzo.core.InputException;
import org.cierzo.core.concurrent.Watchdog;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.core.text.Text;
import org.cierzo.study.cluster.ClusterWorker;
import org.eclipse.core.runtime.OperationCanceledException;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The options that every command has, and the mapping from failures to messages and statuses. */
@Command(
        name = "cierzo",
        customSynopsis = {"cierzo [PARK or PLANT]      open the workbench", "       cierzo COMMAND [OPTIONS]"},
        description = "Designs wind farms.",
        versionProvider = CierzoCommand.Version.class,
        footer = "%nExit status: 0 success, 2 bad input or usage, 130 interrupted, 1 anything else.",
        subcommands = {
            ImportCommand.class,
            InspectCommand.class,
            EvaluateCommand.class,
            OptimizeCommand.class,
            CablesCommand.class,
            RoadsCommand.class,
            GridCommand.class,
            HybridCommand.class,
            RunsCommand.class,
            CompareCommand.class,
            StudyCommand.class,
            ReportCommand.class,
            WindCommand.class,
            LibraryCommand.class,
            ExportCommand.class,
            PluginsCommand.class,
            BenchCommand.class
        })
final class CierzoCommand {

    static final int FAILURE = 1;

    private static final int BAD_INPUT = 2;

    /** As a shell reports a process that Ctrl-C has ended. */
    private static final int INTERRUPTED = 130;

    private static final int MOST_THREADS = 4096;

    @Option(names = "--json", scope = ScopeType.INHERIT, description = "Print one JSON object, and nothing else.")
    private boolean json;

    @Option(
            names = "--threads",
            paramLabel = "N",
            scope = ScopeType.INHERIT,
            description = "Use at most N threads (default: all cores).")
    private Integer threads;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    private boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    private boolean version;

    private final Map<String, String> settings = new LinkedHashMap<>();
    private final Terminal terminal;
    private Catalog catalog;
    private Task task;

    CierzoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Returns the exit status. */
    static int run(String[] arguments, Terminal terminal) {
        boolean json = Arrays.asList(arguments).contains("--json");
        CommandLine commandLine = new CommandLine(new CierzoCommand(terminal));
        // The registry is read only if the command is none of those above, or all are to be listed.
        if (arguments.length == 0 || !commandLine.getSubcommands().containsKey(arguments[0])) {
            DeclaredCommand.addAll(commandLine, Catalog.installed(), terminal.err());
        }
        commandLine
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setExecutionStrategy(parsed -> Watchdog.abandonable(() -> new CommandLine.RunLast().execute(parsed)))
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((e, given) -> fail(terminal, json, usage(e), BAD_INPUT))
                .setExecutionExceptionHandler((e, command, parsed) -> fail(terminal, json, e));
        try {
            return commandLine.execute(arguments);
        } catch (OutOfMemoryError e) {
            return fail(terminal, json, "out of memory; allow more with CIERZO_JAVA_OPTS=-Xmx8g", FAILURE);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            scope = ScopeType.INHERIT,
            description =
                    "Set an option for this call, and in any park that it writes. 'cierzo plugins' lists the keys.")
    private void set(String[] pairs) {
        for (String pair : pairs) {
            String[] parts = pair.split("=", 2);
            if (parts.length < 2) {
                throw new InputException("--set needs KEY=VALUE, not '" + pair + "'");
            }
            settings.put(parts[0].strip(), parts[1].strip());
        }
    }

    @Command(name = "cluster-worker", hidden = true)
    void serveCluster() {
        ClusterWorker.serve(
                new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)),
                terminal.out(),
                catalog());
    }

    Terminal terminal() {
        return terminal;
    }

    /** Runs an operation on this thread. Ctrl-C stops it. */
    <Q extends Record, R> R perform(Operation<Q, R> operation, Q request) {
        R result = operation.run(request, task());
        terminal.clearStatus();
        return result;
    }

    /** The command's one task. */
    Task task() {
        if (task == null) {
            task = new Task(catalog(), workers(), terminal::show);
            terminal.stopOnInterrupt(task);
        }
        return task;
    }

    /** Prints the one of the two that is wanted. */
    void answer(Supplier<Map<String, Object>> asJson, Consumer<PrintWriter> asText) {
        if (json) {
            Json.print(terminal.out(), asJson.get());
        } else {
            asText.accept(terminal.out());
        }
    }

    /** The same for an operation's result, with further keys of the command's own. */
    <R> void answer(Operation<?, R> operation, R result, Map<String, Object> more, Consumer<PrintWriter> asText) {
        answer(
                () -> {
                    Map<String, Object> all = operation.json(result, catalog());
                    all.putAll(more);
                    return all;
                },
                asText);
    }

    /** The values of {@code --set}, unchecked. */
    Map<String, String> settings() {
        return new LinkedHashMap<>(settings);
    }

    Catalog catalog() {
        if (catalog == null) {
            catalog = Catalog.installed();
            catalog.rejections().forEach(line -> terminal.err().println("cierzo: " + line));
        }
        return catalog;
    }

    Workers workers() {
        if (threads != null && (threads < 1 || threads > MOST_THREADS)) {
            throw new InputException("--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
        }
        return threads == null ? Workers.allCores() : new Workers(threads);
    }

    private static String usage(ParameterException e) {
        String cause = e.getCause() instanceof InputException input ? input.getMessage() : e.getMessage();
        if (e.getCommandLine().getParent() == null
                && e instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.isUnknownOption()) {
            cause = "'" + unmatched.getUnmatched().get(0) + "' is neither a command nor a park";
        }
        return cause + "; see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
    }

    private static int fail(Terminal terminal, boolean json, Exception failure) {
        if (failure instanceof InputException) {
            return fail(terminal, json, failure.getMessage(), BAD_INPUT);
        }
        if (failure instanceof OperationCanceledException) {
            return fail(terminal, json, "stopped before there was a result", INTERRUPTED);
        }
        if (System.getenv("CIERZO_DEBUG") != null) {
            failure.printStackTrace(terminal.err());
        }
        String cause = failure instanceof ContributionException
                ? failure.getMessage()
                : Text.format("internal error: %s (CIERZO_DEBUG=1 shows where)", failure);
        return fail(terminal, json, cause, FAILURE);
    }

    private static int fail(Terminal terminal, boolean json, String cause, int status) {
        terminal.err().println("cierzo: " + cause);
        if (json) {
            Json.print(terminal.out(), Map.of("error", cause));
        }
        return status;
    }

    /** Reads the version from the bundle. */
    static final class Version implements CommandLine.IVersionProvider {

        @Override
        public String[] getVersion() {
            return new String[] {
                "Cierzo " + FrameworkUtil.getBundle(Version.class).getVersion()
            };
        }
    }

    /** For a command that reads records, which no setting can change. */
    void refuseSettings(String remedy) {
        if (!settings.isEmpty()) {
            throw new InputException("--set has no effect here; " + remedy);
        }
    }
}
