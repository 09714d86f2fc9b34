/** Only {@code kexchange.api} is promised, and so only it is exported. */
module kexchange {
    requires transitive org.apache.commons.numbers.fraction;
    requires transitive org.jspecify;
    requires com.google.protobuf;
    requires info.picocli;
    requires org.apache.commons.compress;
    requires org.apache.commons.text;
    requires org.jgrapht.core;
    requires org.tukaani.xz;
    requires ortools.java;
    requires tools.jackson.core;

    exports kexchange.api;

    opens kexchange.cli to
            info.picocli;
    opens kexchange.cli.options to
            info.picocli;
}
