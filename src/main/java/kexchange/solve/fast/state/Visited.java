package kexchange.solve.fast.state;

/** A set of small ints in the order of their arrival, which takes no longer to clear than it took to fill. */
public final class Visited {
    private final boolean[] holds;
    private final IntStack values = new IntStack();

    public Visited(int limit) {
        holds = new boolean[limit];
    }

    public int size() {
        return values.size();
    }

    public int get(int index) {
        return values.get(index);
    }

    /** False if the value was there already. */
    public boolean add(int value) {
        if (holds[value]) {
            return false;
        }
        holds[value] = true;
        values.push(value);
        return true;
    }

    public void clear() {
        while (values.size() > 0) {
            holds[values.pop()] = false;
        }
    }
}
