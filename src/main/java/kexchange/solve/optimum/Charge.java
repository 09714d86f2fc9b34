package kexchange.solve.optimum;

import java.math.BigDecimal;

/**
 * A row or a term as {@link PriceSearch} sees it, in floating point. It has one number to be chosen, its setting. At
 * any setting it adds an intercept to the bound, and something to the profit of each of its variables.
 */
interface Charge {
    /** A setting that suits these shares of the variables. */
    double start(double[] shares);

    /** Adds to the profits, and returns the intercept. */
    double apply(double setting, double[] profits);

    /** The setting after a step that lowers the bound, if the variables are held at these shares. */
    double next(double setting, double[] shares, double stride);

    /** The quantity in which the bound is convex, and in which strides are measured. */
    default double price(double setting) {
        return setting;
    }

    /**
     * How strongly the profits answer to the price, all together. Each variable's own answer, as a part of the
     * strongest, is added to its sensitivity.
     */
    double weigh(double setting, double[] sensitivities);

    /** The price or slope that the audit is given. */
    BigDecimal number(double setting);
}
