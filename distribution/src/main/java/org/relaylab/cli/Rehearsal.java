package org.relaylab.cli;

/** Runs the usual commands on a tiny experiment, so that the launcher's class-data archive holds their classes. */
public final class Rehearsal {
    private static final String NETWORKS = "networks.jsonl";

    private Rehearsal() {}

    /** Takes the experiment's file, and writes into the working folder. */
    public static void main(String[] arguments) {
        Console console = Console.system();
        String experiment = arguments[0];
        int status = Main.run(console, "run", experiment)
                | Main.run(console, "draw", experiment, "--point=1", "--to=" + NETWORKS)
                | Main.run(console, "solve", NETWORKS, "--allocator=equal-power");
        console.flush();
        PluginExit.exit(status);
    }
}
