package kexchange.support;

/** A mistake in what the user supplied. The message reads "file: place: cause". */
public final class BadInput extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String text;

    public BadInput(String place, String cause) {
        this(place + ": " + cause);
    }

    private BadInput(String text) {
        super(text);
        this.text = text;
    }

    /** The same mistake, whose place is a key of the JSON object at a path. */
    public BadInput under(String path) {
        return new BadInput(path + "." + text);
    }

    /** The same mistake, with the file in front. */
    public BadInput in(String file) {
        return new BadInput(file, text);
    }

    @Override
    public String getMessage() {
        return text;
    }
}
