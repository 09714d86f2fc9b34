package kexchange.problem;

import java.math.BigInteger;

/** The positive semidefinite K of a function ln det(I + K_X), as integers over one positive denominator. */
public interface GramMatrix {
    int size();

    BigInteger numerator(int row, int column);

    BigInteger denominator();
}
