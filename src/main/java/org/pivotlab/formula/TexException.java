package org.pivotlab.formula;

import org.pivotlab.text.Message;

/** Some TeX cannot be read. The reason completes "shown as it was typed, because". */
public final class TexException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Message reason;

    private TexException(Message reason) {
        super(null, null, false, false);
        this.reason = reason;
    }

    public static TexException unknown(String what) {
        return new TexException(Message.of("tex.why.unknown", what));
    }

    public static TexException missing(String what) {
        return new TexException(Message.of("tex.why.missing", what));
    }

    public static TexException misplaced(String what) {
        return new TexException(Message.of("tex.why.misplaced", what));
    }

    public static TexException tooLarge() {
        return new TexException(Message.of("tex.why.large"));
    }

    static TexException noArgument() {
        return new TexException(Message.of("tex.why.argument"));
    }

    public static TexException endless(String macro) {
        return new TexException(Message.of("tex.why.endless", "\\" + macro));
    }

    /** Whether a bound on size or expansion was passed, so that it is useless to read on. */
    public boolean isLimit() {
        return reason.key().equals("tex.why.large") || reason.key().equals("tex.why.endless");
    }

    public Message reason() {
        return reason;
    }
}
