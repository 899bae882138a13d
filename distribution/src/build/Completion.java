import org.relaylab.cli.Main;
import picocli.AutoComplete;

/** Prints the completion script for bash and zsh, from the commands' own options. */
final class Completion {
    public static void main(String[] arguments) {
        var out = System.out; // The command line sends System.out to standard error.
        out.print(AutoComplete.bash("relaylab", Main.commandLine()));
        out.flush();
    }
}
