package dev.smartbox.rig;

/** A program that the rig needs is not installed. */
public final class MissingProgram extends RuntimeException {
    private static final long serialVersionUID = 1;

    MissingProgram(String program, String debianPackage) {
        super(program + " is not installed: apt install " + debianPackage);
    }
}
