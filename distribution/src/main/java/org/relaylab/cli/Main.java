package org.relaylab.cli;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.relaylab.core.run.EngineException;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Spelling;
import org.relaylab.host.plugins.Faults;
import org.relaylab.host.plugins.Installation;
import org.relaylab.results.store.StorageException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code relaylab} command. */
@Command(
        name = "relaylab",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        usageHelpWidth = 100,
        synopsisSubcommandLabel = "COMMAND",
        description = "Compares resource allocators for multi-relay OFDM networks. Try: relaylab run fig4")
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            CheckCommand.class,
            SolveCommand.class,
            ScoreCommand.class,
            DrawCommand.class,
            ReplayCommand.class,
            PluginsCommand.class,
            NewCommand.class,
            VerifyCommand.class,
            MergeCommand.class,
            ReportCommand.class,
            ExportCommand.class,
            PackCommand.class,
            ReproduceCommand.class);

    @Option(names = "--debug", scope = ScopeType.INHERIT, order = 100, description = "Show stack traces.")
    boolean debug;

    private Main() {}

    /** Runs one command, and ends the process even if a plugin's thread still spins. */
    public static void main(String[] arguments) {
        Console console = Console.system();
        PluginExit.reportTo(console);
        int status = List.of(arguments).equals(List.of("--python"))
                ? new PythonServer().serve(console)
                : run(console, decoded(arguments));
        console.flush();
        PluginExit.exit(status);
    }

    /** On Windows, Java gets only the letters of one code page. So the Python package encodes them there as in a URL. */
    private static String[] decoded(String[] arguments) {
        return Boolean.getBoolean("relaylab.encoded")
                ? Arrays.stream(arguments)
                        .map(word -> URLDecoder.decode(word, StandardCharsets.UTF_8))
                        .toArray(String[]::new)
                : arguments;
    }

    static int run(Console console, String... arguments) {
        // Reading a command's annotations takes time, so only the one that is asked for is read.
        List<Class<?>> asked = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        Main main = new Main();
        CommandLine line = commandLine(main, asked.isEmpty() ? COMMANDS : asked, console);
        if (arguments.length == 0) {
            line.usage(console.err());
            return Status.BAD_INPUT;
        }
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError | StackOverflowError e) {
            return report(e, console, main.debug);
        }
    }

    /** Returns the parser with every command, for what describes them all. */
    public static CommandLine commandLine() {
        return commandLine(new Main(), COMMANDS, Console.system());
    }

    private static CommandLine commandLine(Main main, List<Class<?>> commands, Console console) {
        CommandLine line = new CommandLine(main);
        commands.forEach(line::addSubcommand);
        for (CommandLine each : line.getSubcommands().values()) {
            Subcommand command = each.getCommand();
            command.console = console;
            command.debug = () -> main.debug;
        }
        line.getCommandSpec()
                .usageMessage()
                .footer(
                        "",
                        "Exit status: 0 done; 1 finished, but some trials, networks or checks failed; 2 bad input.");
        return line.setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setAllowOptionsAsOptionParameters(true)
                .setParameterExceptionHandler((e, arguments) -> misuse(e, console))
                .setExecutionExceptionHandler((e, command, parsed) -> report(e, console, main.debug));
    }

    private static int misuse(CommandLine.ParameterException e, Console console) {
        CommandLine command = e.getCommandLine();
        String message = String.valueOf(e.getMessage());
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String typed = unmatched.getUnmatched().get(0);
            if (unmatched.isUnknownOption()) {
                message = "unknown option '" + typed + "'."
                        + Spelling.suggestion(
                                typed, command.getCommandSpec().optionsMap().keySet());
            } else if (command.getSubcommands().isEmpty()) {
                message = "unexpected '" + typed
                        + "'. Put a value that has spaces in quotes, as in --set 'power.perNode=10 dBm'.";
            } else {
                message = "unknown command '" + typed + "'."
                        + Spelling.suggestion(typed, command.getSubcommands().keySet());
            }
        }
        console.say(message + (message.matches("(?s).*[.?]") ? "" : ".") + " See `"
                + command.getCommandSpec().qualifiedName() + " --help`.");
        return Status.BAD_INPUT;
    }

    static int report(Throwable trouble, Console console, boolean debug) {
        if (trouble instanceof BadInputException
                || trouble instanceof StorageException
                || trouble instanceof EngineException) {
            console.say(String.valueOf(trouble.getMessage()));
        } else if (trouble instanceof OutOfMemoryError) {
            console.say("relaylab " + Faults.outOfMemory() + ".");
        } else {
            console.say(
                    "relaylab met a fault of its own: " + trouble + ". Please report it, with what --debug prints.");
        }
        if (debug) {
            trouble.printStackTrace(console.err());
        }
        return trouble instanceof BadInputException ? Status.BAD_INPUT : Status.FAILED;
    }

    /** Gives {@code --version} its text. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"relaylab " + Installation.version()};
        }
    }
}
