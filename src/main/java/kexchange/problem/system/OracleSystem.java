package kexchange.problem.system;

import kexchange.model.ElementSet;
import kexchange.model.MembershipOracle;
import kexchange.problem.Incidence;
import kexchange.problem.IndependenceSystem;
import kexchange.support.Deadline;

/** A user's own membership oracle, with the k that the user vouches for. */
public final class OracleSystem implements IndependenceSystem {
    private final MembershipOracle oracle;
    private final int k;
    private final Incidence locality;

    public OracleSystem(int n, int k, MembershipOracle oracle) {
        this.oracle = oracle;
        this.k = k;
        this.locality = Incidence.whole(n);
    }

    @Override
    public boolean isIndependent(ElementSet set) {
        return oracle.isIndependent(set);
    }

    @Override
    public int derivedK(Deadline deadline) {
        return k;
    }

    @Override
    public Incidence locality() {
        return locality;
    }

    @Override
    public boolean isHereditaryByConstruction() {
        return false;
    }

    @Override
    public String type() {
        return "oracle";
    }
}
