package roboscript.portable;

/** What the class of an exported robot offers to its {@code ScriptRound}. */
public interface ScriptRobot {
    /** Sets the script's variables and runs its top-level statements. */
    void start();

    void main();
}
